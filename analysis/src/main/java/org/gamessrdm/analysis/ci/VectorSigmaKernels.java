package org.gamessrdm.analysis.ci;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the widest vectors. They are unrolled by hand, as only locals stay in registers.
 */
final class VectorSigmaKernels implements SigmaKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorSigmaKernels() {}

  /** Hides this class from the verifier of its callers, which may run without the Vector API. */
  static SigmaKernels create() {
    return new VectorSigmaKernels();
  }

  @Override
  public int columns() {
    return 4 * LANES;
  }

  @Override
  public void addExcitations(
      double[] tile,
      int depth,
      int width,
      double sign,
      int[] places,
      int from,
      int to,
      double[] in,
      double[] out) {
    for (int k = 0; k < width; k += LANES) {
      addColumns(tile, depth, k, sign, places, from, to, in, out);
    }
  }

  /**
   * One method for both depths: the compiler would inline a shorter one, and then box its vectors.
   */
  private static void addColumns(
      double[] tile,
      int depth,
      int k,
      double sign,
      int[] places,
      int from,
      int to,
      double[] in,
      double[] out) {
    DoubleVector factor = DoubleVector.broadcast(SPECIES, sign);
    DoubleVector t0 = DoubleVector.fromArray(SPECIES, tile, k).mul(factor);
    DoubleVector t1 = DoubleVector.fromArray(SPECIES, tile, k + SIDE).mul(factor);
    DoubleVector t2 = DoubleVector.fromArray(SPECIES, tile, k + 2 * SIDE).mul(factor);
    DoubleVector t3 = DoubleVector.fromArray(SPECIES, tile, k + 3 * SIDE).mul(factor);
    if (depth <= SIDE / 2) {
      for (int n = from; n < to; n += 2) {
        int u = places[n];
        int v = places[n + 1] + k;
        DoubleVector a = DoubleVector.broadcast(SPECIES, in[u]).mul(t0);
        a = DoubleVector.broadcast(SPECIES, in[u + 3]).fma(t3, a);
        a = DoubleVector.broadcast(SPECIES, in[u + 1]).fma(t1, a);
        a = DoubleVector.broadcast(SPECIES, in[u + 2]).fma(t2, a);
        a.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
      }
      return;
    }
    DoubleVector t4 = DoubleVector.fromArray(SPECIES, tile, k + 4 * SIDE).mul(factor);
    DoubleVector t5 = DoubleVector.fromArray(SPECIES, tile, k + 5 * SIDE).mul(factor);
    DoubleVector t6 = DoubleVector.fromArray(SPECIES, tile, k + 6 * SIDE).mul(factor);
    DoubleVector t7 = DoubleVector.fromArray(SPECIES, tile, k + 7 * SIDE).mul(factor);
    for (int n = from; n < to; n += 2) {
      int u = places[n];
      int v = places[n + 1] + k;
      DoubleVector a =
          DoubleVector.broadcast(SPECIES, in[u]).fma(t0, DoubleVector.fromArray(SPECIES, out, v));
      DoubleVector b = DoubleVector.broadcast(SPECIES, in[u + 6]).mul(t6);
      a = DoubleVector.broadcast(SPECIES, in[u + 1]).fma(t1, a);
      b = DoubleVector.broadcast(SPECIES, in[u + 2]).fma(t2, b);
      a = DoubleVector.broadcast(SPECIES, in[u + 3]).fma(t3, a);
      b = DoubleVector.broadcast(SPECIES, in[u + 4]).fma(t4, b);
      a = DoubleVector.broadcast(SPECIES, in[u + 5]).fma(t5, a);
      if (depth == SIDE) {
        DoubleVector.broadcast(SPECIES, in[u + 7]).fma(t7, b).add(a).intoArray(out, v);
      } else {
        a.add(b).intoArray(out, v);
      }
    }
  }

  @Override
  public void addRows(
      double[] weights,
      int at,
      int[] starts,
      int size,
      int row,
      int column,
      double[] in,
      double[] out) {
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
    DoubleVector c0 = a0, c1 = a0, c2 = a0, c3 = a0, d0 = a0, d1 = a0, d2 = a0, d3 = a0;
    for (int s = 0; s < size; s++) {
      int u = starts[s] + column;
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, in, u);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, in, u + LANES);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, in, u + 2 * LANES);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, in, u + 3 * LANES);
      DoubleVector w = DoubleVector.broadcast(SPECIES, weights[at + s * ROWS]);
      a0 = w.fma(x0, a0);
      a1 = w.fma(x1, a1);
      a2 = w.fma(x2, a2);
      a3 = w.fma(x3, a3);
      w = DoubleVector.broadcast(SPECIES, weights[at + s * ROWS + 1]);
      b0 = w.fma(x0, b0);
      b1 = w.fma(x1, b1);
      b2 = w.fma(x2, b2);
      b3 = w.fma(x3, b3);
      w = DoubleVector.broadcast(SPECIES, weights[at + s * ROWS + 2]);
      c0 = w.fma(x0, c0);
      c1 = w.fma(x1, c1);
      c2 = w.fma(x2, c2);
      c3 = w.fma(x3, c3);
      w = DoubleVector.broadcast(SPECIES, weights[at + s * ROWS + 3]);
      d0 = w.fma(x0, d0);
      d1 = w.fma(x1, d1);
      d2 = w.fma(x2, d2);
      d3 = w.fma(x3, d3);
    }
    int v = starts[row] + column;
    a0.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    a1.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    a2.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
    a3.add(DoubleVector.fromArray(SPECIES, out, v + 3 * LANES)).intoArray(out, v + 3 * LANES);
    v = starts[row + 1] + column;
    b0.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    b1.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    b2.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
    b3.add(DoubleVector.fromArray(SPECIES, out, v + 3 * LANES)).intoArray(out, v + 3 * LANES);
    v = starts[row + 2] + column;
    c0.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    c1.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    c2.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
    c3.add(DoubleVector.fromArray(SPECIES, out, v + 3 * LANES)).intoArray(out, v + 3 * LANES);
    v = starts[row + 3] + column;
    d0.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    d1.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    d2.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
    d3.add(DoubleVector.fromArray(SPECIES, out, v + 3 * LANES)).intoArray(out, v + 3 * LANES);
  }
}
