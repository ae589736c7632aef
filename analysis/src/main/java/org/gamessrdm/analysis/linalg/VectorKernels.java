package org.gamessrdm.analysis.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the widest vectors. They are unrolled by hand, as only locals stay in registers.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** The numbers in a vector, or 0 if the tiles do not suit so many. */
  static int lanes() {
    return LANES > 1 && OUTER % LANES == 0 ? LANES : 0;
  }

  /** Hides this class from the verifier of its callers, which may run without the Vector API. */
  static Kernels create() {
    return new VectorKernels();
  }

  @Override
  public int columns() {
    return 2 * LANES;
  }

  @Override
  public void store(double factor, double[] tile, int from, double[] c, int at, boolean add) {
    for (int n = 0; n < 2 * LANES; n += LANES) {
      DoubleVector scaled = DoubleVector.fromArray(SPECIES, tile, from + n).mul(factor);
      if (add) {
        scaled.add(DoubleVector.fromArray(SPECIES, c, at + n)).intoArray(c, at + n);
      } else {
        scaled.intoArray(c, at + n);
      }
    }
  }

  @Override
  public void dots(double[] a, int[] starts, int row, int column, int length, double[] tile) {
    int r0 = starts[row];
    int r1 = starts[row + 1];
    int r2 = starts[row + 2];
    int r3 = starts[row + 3];
    int c0 = starts[column];
    int c1 = starts[column + 1];
    int c2 = starts[column + 2];
    int c3 = starts[column + 3];
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00,
        s02 = s00,
        s03 = s00,
        s10 = s00,
        s11 = s00,
        s12 = s00,
        s13 = s00,
        s20 = s00,
        s21 = s00,
        s22 = s00,
        s23 = s00,
        s30 = s00,
        s31 = s00,
        s32 = s00,
        s33 = s00;
    for (int k = 0; k < length; k += LANES) {
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, a, c0 + k);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, a, c1 + k);
      DoubleVector y2 = DoubleVector.fromArray(SPECIES, a, c2 + k);
      DoubleVector y3 = DoubleVector.fromArray(SPECIES, a, c3 + k);
      DoubleVector x = DoubleVector.fromArray(SPECIES, a, r0 + k);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      s02 = x.fma(y2, s02);
      s03 = x.fma(y3, s03);
      x = DoubleVector.fromArray(SPECIES, a, r1 + k);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      s12 = x.fma(y2, s12);
      s13 = x.fma(y3, s13);
      x = DoubleVector.fromArray(SPECIES, a, r2 + k);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
      s22 = x.fma(y2, s22);
      s23 = x.fma(y3, s23);
      x = DoubleVector.fromArray(SPECIES, a, r3 + k);
      s30 = x.fma(y0, s30);
      s31 = x.fma(y1, s31);
      s32 = x.fma(y2, s32);
      s33 = x.fma(y3, s33);
    }
    s00.intoArray(tile, 0);
    s01.intoArray(tile, LANES);
    s02.intoArray(tile, 2 * LANES);
    s03.intoArray(tile, 3 * LANES);
    s10.intoArray(tile, 4 * LANES);
    s11.intoArray(tile, 5 * LANES);
    s12.intoArray(tile, 6 * LANES);
    s13.intoArray(tile, 7 * LANES);
    s20.intoArray(tile, 8 * LANES);
    s21.intoArray(tile, 9 * LANES);
    s22.intoArray(tile, 10 * LANES);
    s23.intoArray(tile, 11 * LANES);
    s30.intoArray(tile, 12 * LANES);
    s31.intoArray(tile, 13 * LANES);
    s32.intoArray(tile, 14 * LANES);
    s33.intoArray(tile, 15 * LANES);
    addLanes(tile);
  }

  /** The order in which reduceLanes adds changes when it is compiled, and so would the last bit. */
  private static void addLanes(double[] tile) {
    for (int n = 0; n < DOTS * DOTS; n++) {
      double sum = 0;
      for (int lane = 0; lane < LANES; lane++) {
        sum += tile[n * LANES + lane];
      }
      tile[n] = sum;
    }
  }

  @Override
  public void addOuterProducts(
      double[] a, int left, int right, int[] pairs, int from, int to, double sign, double[] tile) {
    for (int c = 0; c < OUTER; c += LANES) {
      addColumns(a, left, right + c, pairs, from, to, sign, tile, c);
    }
  }

  private static void addColumns(
      double[] a,
      int left,
      int right,
      int[] pairs,
      int from,
      int to,
      double sign,
      double[] tile,
      int column) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    for (int n = from; n < to; n += 2) {
      int u = left + pairs[n];
      DoubleVector y = DoubleVector.fromArray(SPECIES, a, right + pairs[n + 1]);
      s0 = DoubleVector.broadcast(SPECIES, a[u]).fma(y, s0);
      s1 = DoubleVector.broadcast(SPECIES, a[u + 1]).fma(y, s1);
      s2 = DoubleVector.broadcast(SPECIES, a[u + 2]).fma(y, s2);
      s3 = DoubleVector.broadcast(SPECIES, a[u + 3]).fma(y, s3);
      s4 = DoubleVector.broadcast(SPECIES, a[u + 4]).fma(y, s4);
      s5 = DoubleVector.broadcast(SPECIES, a[u + 5]).fma(y, s5);
      s6 = DoubleVector.broadcast(SPECIES, a[u + 6]).fma(y, s6);
      s7 = DoubleVector.broadcast(SPECIES, a[u + 7]).fma(y, s7);
    }
    DoubleVector factor = DoubleVector.broadcast(SPECIES, sign);
    s0.fma(factor, DoubleVector.fromArray(SPECIES, tile, column)).intoArray(tile, column);
    s1.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 8)).intoArray(tile, column + 8);
    s2.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 16)).intoArray(tile, column + 16);
    s3.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 24)).intoArray(tile, column + 24);
    s4.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 32)).intoArray(tile, column + 32);
    s5.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 40)).intoArray(tile, column + 40);
    s6.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 48)).intoArray(tile, column + 48);
    s7.fma(factor, DoubleVector.fromArray(SPECIES, tile, column + 56)).intoArray(tile, column + 56);
  }

  @Override
  public void multiply(int depth, double[] a, int aAt, double[] b, int bAt, double[] tile) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00,
        s10 = s00,
        s11 = s00,
        s20 = s00,
        s21 = s00,
        s30 = s00,
        s31 = s00,
        s40 = s00,
        s41 = s00,
        s50 = s00,
        s51 = s00;
    for (int k = 0; k < depth; k++) {
      int u = aAt + k * ROWS;
      int v = bAt + k * 2 * LANES;
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, b, v);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, b, v + LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[u]);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      x = DoubleVector.broadcast(SPECIES, a[u + 1]);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      x = DoubleVector.broadcast(SPECIES, a[u + 2]);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
      x = DoubleVector.broadcast(SPECIES, a[u + 3]);
      s30 = x.fma(y0, s30);
      s31 = x.fma(y1, s31);
      x = DoubleVector.broadcast(SPECIES, a[u + 4]);
      s40 = x.fma(y0, s40);
      s41 = x.fma(y1, s41);
      x = DoubleVector.broadcast(SPECIES, a[u + 5]);
      s50 = x.fma(y0, s50);
      s51 = x.fma(y1, s51);
    }
    s00.intoArray(tile, 0);
    s01.intoArray(tile, LANES);
    s10.intoArray(tile, 2 * LANES);
    s11.intoArray(tile, 3 * LANES);
    s20.intoArray(tile, 4 * LANES);
    s21.intoArray(tile, 5 * LANES);
    s30.intoArray(tile, 6 * LANES);
    s31.intoArray(tile, 7 * LANES);
    s40.intoArray(tile, 8 * LANES);
    s41.intoArray(tile, 9 * LANES);
    s50.intoArray(tile, 10 * LANES);
    s51.intoArray(tile, 11 * LANES);
  }
}
