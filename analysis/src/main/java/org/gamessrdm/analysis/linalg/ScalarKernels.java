package org.gamessrdm.analysis.linalg;

import org.gamessrdm.analysis.strings.ExcitationLists;

/** The kernels in plain Java, with eight or nine sums at a time so that additions overlap. */
final class ScalarKernels implements Kernels {
  /** They serve small jobs, which would not repay loading it. */
  @Override
  public boolean yieldsToBlas() {
    return false;
  }

  @Override
  public int columns() {
    return 3;
  }

  @Override
  public void store(double factor, double[] tile, int from, double[] c, int at, boolean add) {
    for (int n = 0; n < columns(); n++) {
      c[at + n] = (add ? c[at + n] : 0) + factor * tile[from + n];
    }
  }

  @Override
  public void dots(double[] a, int[] starts, int row, int column, int length, double[] tile) {
    int c0 = starts[column];
    int c1 = starts[column + 1];
    int c2 = starts[column + 2];
    int r0 = starts[row];
    int r1 = starts[row + 1];
    int r2 = starts[row + 2];
    double s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
    for (int k = 0; k < length; k++) {
      double y0 = a[c0 + k];
      double y1 = a[c1 + k];
      double y2 = a[c2 + k];
      double x = a[r0 + k];
      s00 += x * y0;
      s01 += x * y1;
      s02 += x * y2;
      x = a[r1 + k];
      s10 += x * y0;
      s11 += x * y1;
      s12 += x * y2;
      x = a[r2 + k];
      s20 += x * y0;
      s21 += x * y1;
      s22 += x * y2;
    }
    tile[0] = s00;
    tile[1] = s01;
    tile[2] = s02;
    tile[3] = s10;
    tile[4] = s11;
    tile[5] = s12;
    tile[6] = s20;
    tile[7] = s21;
    tile[8] = s22;
  }

  @Override
  public void addOuterProducts(
      double[] a, int left, int right, int[] pairs, int from, int to, double sign, double[] tile) {
    for (int at = 0; at < OUTER * OUTER; at += OUTER) {
      int row = left + at / OUTER;
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
      for (int n = from; n < to; n += ExcitationLists.ENTRY) {
        double x = a[row + OUTER * pairs[n]];
        int v = right + OUTER * pairs[n + 1];
        s0 += x * a[v];
        s1 += x * a[v + 1];
        s2 += x * a[v + 2];
        s3 += x * a[v + 3];
        s4 += x * a[v + 4];
        s5 += x * a[v + 5];
        s6 += x * a[v + 6];
        s7 += x * a[v + 7];
      }
      tile[at] += sign * s0;
      tile[at + 1] += sign * s1;
      tile[at + 2] += sign * s2;
      tile[at + 3] += sign * s3;
      tile[at + 4] += sign * s4;
      tile[at + 5] += sign * s5;
      tile[at + 6] += sign * s6;
      tile[at + 7] += sign * s7;
    }
  }

  @Override
  public void multiply(int depth, double[] a, int aAt, double[] b, int bAt, double[] tile) {
    double s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0;
    for (int k = 0; k < depth * ROWS; k += ROWS) {
      double y0 = b[bAt + k];
      double y1 = b[bAt + k + 1];
      double y2 = b[bAt + k + 2];
      double x = a[aAt + k];
      s00 += x * y0;
      s01 += x * y1;
      s02 += x * y2;
      x = a[aAt + k + 1];
      s10 += x * y0;
      s11 += x * y1;
      s12 += x * y2;
      x = a[aAt + k + 2];
      s20 += x * y0;
      s21 += x * y1;
      s22 += x * y2;
    }
    tile[0] = s00;
    tile[1] = s01;
    tile[2] = s02;
    tile[3] = s10;
    tile[4] = s11;
    tile[5] = s12;
    tile[6] = s20;
    tile[7] = s21;
    tile[8] = s22;
  }
}
