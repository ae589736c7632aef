package org.gamessrdm.analysis.linalg;

import java.lang.invoke.VarHandle;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.gamessrdm.analysis.strings.ExcitationLists;

/**
 * The kernels on the widest vectors. They are unrolled by hand, as only locals stay in registers.
 * The compiler makes all loads of a step first, so sums and loads together must fit in the 16
 * registers of AVX2: nine sums and six loads do, and twelve sums often run at half the speed. A
 * method of 150 vector operations is past what it will compile; 80 are safe.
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

  /** On AVX2. With AVX-512 these kernels come close, and an older BLAS may not use it. */
  @Override
  public boolean yieldsToBlas() {
    return LANES == 4;
  }

  @Override
  public int columns() {
    return 3 * LANES;
  }

  @Override
  public void store(double factor, double[] tile, int from, double[] c, int at, boolean add) {
    for (int n = 0; n < 3 * LANES; n += LANES) {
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

    int c0 = starts[column];
    int c1 = starts[column + 1];
    int c2 = starts[column + 2];
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s00 = zero, s01 = zero, s02 = zero;
    DoubleVector s10 = zero, s11 = zero, s12 = zero;
    DoubleVector s20 = zero, s21 = zero, s22 = zero;
    for (int k = 0; k < length; k += LANES) {
      // Free at run time. Without it the compiler unrolls the loop and runs out of registers.
      VarHandle.loadLoadFence();
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, a, c0 + k);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, a, c1 + k);
      DoubleVector y2 = DoubleVector.fromArray(SPECIES, a, c2 + k);
      DoubleVector x = DoubleVector.fromArray(SPECIES, a, r0 + k);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      s02 = x.fma(y2, s02);
      x = DoubleVector.fromArray(SPECIES, a, r1 + k);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      s12 = x.fma(y2, s12);
      x = DoubleVector.fromArray(SPECIES, a, r2 + k);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
      s22 = x.fma(y2, s22);
    }
    s00.intoArray(tile, 0);
    s01.intoArray(tile, LANES);
    s02.intoArray(tile, 2 * LANES);
    s10.intoArray(tile, 3 * LANES);
    s11.intoArray(tile, 4 * LANES);
    s12.intoArray(tile, 5 * LANES);
    s20.intoArray(tile, 6 * LANES);
    s21.intoArray(tile, 7 * LANES);
    s22.intoArray(tile, 8 * LANES);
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
    if (LANES == OUTER) {
      addWhole(a, left, right, pairs, from, to, sign, tile);
      return;
    }
    for (int c = 0; c < OUTER; c += 2 * LANES) {
      for (int r = 0; r < OUTER; r += 4) {
        addFourRows(a, left + r, right + c, pairs, from, to, sign, tile, r * OUTER + c);
      }
    }
  }

  private static void addFourRows(
      double[] a,
      int left,
      int right,
      int[] pairs,
      int from,
      int to,
      double sign,
      double[] tile,
      int at) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00;
    DoubleVector s30 = s00, s31 = s00;
    DoubleVector s10 = s00, s11 = s00;
    DoubleVector s20 = s00, s21 = s00;
    for (int n = from; n < to; n += ExcitationLists.ENTRY) {
      int u = left + OUTER * pairs[n];
      int v = right + OUTER * pairs[n + 1];
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, a, v);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, a, v + LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[u]);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      x = DoubleVector.broadcast(SPECIES, a[u + 3]);
      s30 = x.fma(y0, s30);
      s31 = x.fma(y1, s31);
      x = DoubleVector.broadcast(SPECIES, a[u + 1]);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      x = DoubleVector.broadcast(SPECIES, a[u + 2]);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
    }
    DoubleVector f = DoubleVector.broadcast(SPECIES, sign);
    int w = at;
    f.fma(s00, DoubleVector.fromArray(SPECIES, tile, w)).intoArray(tile, w);
    f.fma(s01, DoubleVector.fromArray(SPECIES, tile, w + LANES)).intoArray(tile, w + LANES);
    w += OUTER;
    f.fma(s10, DoubleVector.fromArray(SPECIES, tile, w)).intoArray(tile, w);
    f.fma(s11, DoubleVector.fromArray(SPECIES, tile, w + LANES)).intoArray(tile, w + LANES);
    w += OUTER;
    f.fma(s20, DoubleVector.fromArray(SPECIES, tile, w)).intoArray(tile, w);
    f.fma(s21, DoubleVector.fromArray(SPECIES, tile, w + LANES)).intoArray(tile, w + LANES);
    w += OUTER;
    f.fma(s30, DoubleVector.fromArray(SPECIES, tile, w)).intoArray(tile, w);
    f.fma(s31, DoubleVector.fromArray(SPECIES, tile, w + LANES)).intoArray(tile, w + LANES);
  }

  /** Where one vector holds a whole row of the tile. */
  private static void addWhole(
      double[] a, int left, int right, int[] pairs, int from, int to, double sign, double[] tile) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    for (int n = from; n < to; n += ExcitationLists.ENTRY) {
      int u = left + OUTER * pairs[n];
      DoubleVector y = DoubleVector.fromArray(SPECIES, a, right + OUTER * pairs[n + 1]);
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
    factor.fma(s0, DoubleVector.fromArray(SPECIES, tile, 0)).intoArray(tile, 0);
    factor.fma(s1, DoubleVector.fromArray(SPECIES, tile, 8)).intoArray(tile, 8);
    factor.fma(s2, DoubleVector.fromArray(SPECIES, tile, 16)).intoArray(tile, 16);
    factor.fma(s3, DoubleVector.fromArray(SPECIES, tile, 24)).intoArray(tile, 24);
    factor.fma(s4, DoubleVector.fromArray(SPECIES, tile, 32)).intoArray(tile, 32);
    factor.fma(s5, DoubleVector.fromArray(SPECIES, tile, 40)).intoArray(tile, 40);
    factor.fma(s6, DoubleVector.fromArray(SPECIES, tile, 48)).intoArray(tile, 48);
    factor.fma(s7, DoubleVector.fromArray(SPECIES, tile, 56)).intoArray(tile, 56);
  }

  @Override
  public void multiply(int depth, double[] a, int aAt, double[] b, int bAt, double[] tile) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s00 = zero, s01 = zero, s02 = zero;
    DoubleVector s10 = zero, s11 = zero, s12 = zero;
    DoubleVector s20 = zero, s21 = zero, s22 = zero;
    for (int k = 0; k < depth * ROWS; k += ROWS) {
      int u = aAt + k;
      int v = bAt + k * LANES;
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, b, v);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, b, v + LANES);
      DoubleVector y2 = DoubleVector.fromArray(SPECIES, b, v + 2 * LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, a[u]);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      s02 = x.fma(y2, s02);
      x = DoubleVector.broadcast(SPECIES, a[u + 1]);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      s12 = x.fma(y2, s12);
      x = DoubleVector.broadcast(SPECIES, a[u + 2]);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
      s22 = x.fma(y2, s22);
    }
    s00.intoArray(tile, 0);
    s01.intoArray(tile, LANES);
    s02.intoArray(tile, 2 * LANES);
    s10.intoArray(tile, 3 * LANES);
    s11.intoArray(tile, 4 * LANES);
    s12.intoArray(tile, 5 * LANES);
    s20.intoArray(tile, 6 * LANES);
    s21.intoArray(tile, 7 * LANES);
    s22.intoArray(tile, 8 * LANES);
  }
}
