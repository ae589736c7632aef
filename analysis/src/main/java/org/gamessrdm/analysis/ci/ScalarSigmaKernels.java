package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import org.gamessrdm.analysis.strings.ExcitationLists;

/** The kernels in plain Java. */
final class ScalarSigmaKernels implements SigmaKernels {
  @Override
  public int columns() {
    return 2;
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public int width(int size) {
    return size + size % 2;
  }

  @Override
  public void addExcitations(
      double[] work, int tile, int depth, int width, int[] entries, int from, int to, int out) {
    for (int i = 0; i < depth; i += 4) {
      for (int k = 0; k < width; k += 2) {
        int at = tile + i * SIDE + k;
        double a0 = work[at], b0 = work[at + 1];
        double a1 = work[at + SIDE], b1 = work[at + SIDE + 1];
        double a2 = work[at + 2 * SIDE], b2 = work[at + 2 * SIDE + 1];
        double a3 = work[at + 3 * SIDE], b3 = work[at + 3 * SIDE + 1];
        for (int n = from; n < to; n += ExcitationLists.ENTRY) {
          int u = FIRST + entries[n] * depth + i;
          int v = out + entries[n + 1] * width + k;
          double x0 = work[u], x1 = work[u + 1], x2 = work[u + 2], x3 = work[u + 3];
          work[v] += (a0 * x0 + a1 * x1) + (a2 * x2 + a3 * x3);
          work[v + 1] += (b0 * x0 + b1 * x1) + (b2 * x2 + b3 * x3);
        }
      }
    }
  }

  @Override
  public void scale(double[] work, int tile, int depth, int width, double factor) {
    for (int at = tile; at < tile + depth * SIDE; at++) {
      work[at] *= factor;
    }
  }

  @Override
  public void pack(double[] in, Members members, int column, int strips, double[] band) {
    for (int s = 0; s < members.size(); s++) {
      for (int strip = 0; strip < strips; strip++) {
        int u = members.starts()[s] + column + 2 * strip;
        int v = FIRST + 2 * (strip * members.size() + s);
        band[v] = members.signs()[s] * in[u];
        band[v + 1] = members.signs()[s] * in[u + 1];
      }
    }
  }

  @Override
  public void addRows(
      double[][] weights,
      Members members,
      int from,
      int to,
      int column,
      int strips,
      double[] band,
      double[] out) {
    for (int row = from, block = 0; row < to; row += ROWS, block++) {
      for (int strip = 0; strip < strips; strip++) {
        int first = FIRST + 2 * strip * members.size();
        addRows(weights[block], members, row, column + 2 * strip, band, first, out);
      }
    }
  }

  private static void addRows(
      double[] w, Members members, int row, int column, double[] band, int first, double[] out) {
    double a0 = 0, a1 = 0, a2 = 0, b0 = 0, b1 = 0, b2 = 0;
    for (int s = 0; s < members.size(); s++) {
      double x = band[first + 2 * s];
      double y = band[first + 2 * s + 1];
      a0 += w[s * ROWS] * x;
      b0 += w[s * ROWS] * y;
      a1 += w[s * ROWS + 1] * x;
      b1 += w[s * ROWS + 1] * y;
      a2 += w[s * ROWS + 2] * x;
      b2 += w[s * ROWS + 2] * y;
    }
    add(a0, b0, members, row, column, out);
    add(a1, b1, members, row + 1, column, out);
    add(a2, b2, members, row + 2, column, out);
  }

  private static void add(
      double first, double second, Members members, int row, int column, double[] out) {
    int at = members.starts()[row] + column;
    out[at] += members.signs()[row] * first;
    out[at + 1] += members.signs()[row] * second;
  }
}
