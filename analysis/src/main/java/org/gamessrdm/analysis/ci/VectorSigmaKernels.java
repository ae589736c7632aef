package org.gamessrdm.analysis.ci;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.gamessrdm.analysis.strings.ExcitationLists;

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
    return 3 * LANES;
  }

  @Override
  public int lanes(int width) {
    return width <= LANES ? LANES : 2 * LANES;
  }

  @Override
  public int addExcitations(
      double[] tile,
      int depth,
      int width,
      int k,
      double factor,
      int[] entries,
      int from,
      int to,
      int limit,
      double[] in,
      double[] out,
      int outAt) {
    if (width <= LANES) {
      return addOneVector(tile, depth, factor, entries, from, to, limit, in, out);
    }
    return addTwoVectors(tile, depth, k, factor, entries, from, to, limit, in, out, outAt);
  }

  /**
   * Four rows of the tile, with their loads and sums, fill 14 registers. The others are read from
   * memory, from a scaled copy behind the tile.
   */
  private static int addTwoVectors(
      double[] tile,
      int depth,
      int k,
      double factor,
      int[] entries,
      int from,
      int to,
      int limit,
      double[] in,
      double[] out,
      int outAt) {
    DoubleVector f = DoubleVector.broadcast(SPECIES, factor);
    for (int i = SHALLOW; depth > SHALLOW && i < SIDE; i++) {
      for (int c = 0; c < 2 * LANES; c += LANES) {
        DoubleVector.fromArray(SPECIES, tile, i * SIDE + k + c)
            .mul(f)
            .intoArray(tile, (i + SHALLOW) * SIDE + c);
      }
    }
    DoubleVector s0 = DoubleVector.fromArray(SPECIES, tile, k).mul(f);
    DoubleVector t0 = DoubleVector.fromArray(SPECIES, tile, k + LANES).mul(f);
    DoubleVector s1 = DoubleVector.fromArray(SPECIES, tile, k + SIDE).mul(f);
    DoubleVector t1 = DoubleVector.fromArray(SPECIES, tile, k + SIDE + LANES).mul(f);
    DoubleVector s2 = DoubleVector.fromArray(SPECIES, tile, k + 2 * SIDE).mul(f);
    DoubleVector t2 = DoubleVector.fromArray(SPECIES, tile, k + 2 * SIDE + LANES).mul(f);
    DoubleVector s3 = DoubleVector.fromArray(SPECIES, tile, k + 3 * SIDE).mul(f);
    DoubleVector t3 = DoubleVector.fromArray(SPECIES, tile, k + 3 * SIDE + LANES).mul(f);
    int step = SigmaKernels.step(depth);
    int n = from;
    for (; n < to && entries[n + 2] < limit; n += ExcitationLists.ENTRY) {
      int u = entries[n] * step;
      int v = entries[n + 1] * (2 * LANES) + outAt;
      DoubleVector a = DoubleVector.fromArray(SPECIES, out, v);
      DoubleVector b = DoubleVector.fromArray(SPECIES, out, v + LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, in[u]);
      a = x.fma(s0, a);
      b = x.fma(t0, b);
      x = DoubleVector.broadcast(SPECIES, in[u + 3]);
      a = x.fma(s3, a);
      b = x.fma(t3, b);
      x = DoubleVector.broadcast(SPECIES, in[u + 1]);
      a = x.fma(s1, a);
      b = x.fma(t1, b);
      x = DoubleVector.broadcast(SPECIES, in[u + 2]);
      a = x.fma(s2, a);
      b = x.fma(t2, b);
      if (depth > SHALLOW) {
        x = DoubleVector.broadcast(SPECIES, in[u + 6]);
        a = x.fma(DoubleVector.fromArray(SPECIES, tile, 10 * SIDE), a);
        b = x.fma(DoubleVector.fromArray(SPECIES, tile, 10 * SIDE + LANES), b);
        x = DoubleVector.broadcast(SPECIES, in[u + 4]);
        a = x.fma(DoubleVector.fromArray(SPECIES, tile, 8 * SIDE), a);
        b = x.fma(DoubleVector.fromArray(SPECIES, tile, 8 * SIDE + LANES), b);
        x = DoubleVector.broadcast(SPECIES, in[u + 5]);
        a = x.fma(DoubleVector.fromArray(SPECIES, tile, 9 * SIDE), a);
        b = x.fma(DoubleVector.fromArray(SPECIES, tile, 9 * SIDE + LANES), b);
        if (depth == SIDE) {
          x = DoubleVector.broadcast(SPECIES, in[u + 7]);
          a = x.fma(DoubleVector.fromArray(SPECIES, tile, 11 * SIDE), a);
          b = x.fma(DoubleVector.fromArray(SPECIES, tile, 11 * SIDE + LANES), b);
        }
      }
      a.intoArray(out, v);
      b.intoArray(out, v + LANES);
    }
    return n;
  }

  private static int addOneVector(
      double[] tile,
      int depth,
      double factor,
      int[] entries,
      int from,
      int to,
      int limit,
      double[] in,
      double[] out) {
    DoubleVector f = DoubleVector.broadcast(SPECIES, factor);
    DoubleVector t0 = DoubleVector.fromArray(SPECIES, tile, 0).mul(f);
    DoubleVector t1 = DoubleVector.fromArray(SPECIES, tile, SIDE).mul(f);
    DoubleVector t2 = DoubleVector.fromArray(SPECIES, tile, 2 * SIDE).mul(f);
    DoubleVector t3 = DoubleVector.fromArray(SPECIES, tile, 3 * SIDE).mul(f);
    int n = from;
    if (depth <= SHALLOW) {
      for (; n < to && entries[n + 2] < limit; n += ExcitationLists.ENTRY) {
        int u = entries[n] * SHALLOW;
        int v = entries[n + 1] * LANES;
        DoubleVector a = DoubleVector.broadcast(SPECIES, in[u]).mul(t0);
        a = DoubleVector.broadcast(SPECIES, in[u + 3]).fma(t3, a);
        a = DoubleVector.broadcast(SPECIES, in[u + 1]).fma(t1, a);
        a = DoubleVector.broadcast(SPECIES, in[u + 2]).fma(t2, a);
        a.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
      }
      return n;
    }
    DoubleVector t4 = DoubleVector.fromArray(SPECIES, tile, 4 * SIDE).mul(f);
    DoubleVector t5 = DoubleVector.fromArray(SPECIES, tile, 5 * SIDE).mul(f);
    DoubleVector t6 = DoubleVector.fromArray(SPECIES, tile, 6 * SIDE).mul(f);
    DoubleVector t7 = DoubleVector.fromArray(SPECIES, tile, 7 * SIDE).mul(f);
    for (; n < to && entries[n + 2] < limit; n += ExcitationLists.ENTRY) {
      int u = entries[n] * SIDE;
      int v = entries[n + 1] * LANES;
      DoubleVector a = DoubleVector.broadcast(SPECIES, in[u]).mul(t0);
      DoubleVector b =
          DoubleVector.broadcast(SPECIES, in[u + 7])
              .fma(t7, DoubleVector.fromArray(SPECIES, out, v));
      a = DoubleVector.broadcast(SPECIES, in[u + 1]).fma(t1, a);
      b = DoubleVector.broadcast(SPECIES, in[u + 2]).fma(t2, b);
      a = DoubleVector.broadcast(SPECIES, in[u + 3]).fma(t3, a);
      b = DoubleVector.broadcast(SPECIES, in[u + 4]).fma(t4, b);
      a = DoubleVector.broadcast(SPECIES, in[u + 5]).fma(t5, a);
      b = DoubleVector.broadcast(SPECIES, in[u + 6]).fma(t6, b);
      a.add(b).intoArray(out, v);
    }
    return n;
  }

  @Override
  public void addRows(
      double[] weights,
      int at,
      int[] starts,
      int size,
      int row,
      int column,
      double[] band,
      double[] out) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = s00, s02 = s00;
    DoubleVector s10 = s00, s11 = s00, s12 = s00;
    DoubleVector s20 = s00, s21 = s00, s22 = s00;
    for (int u = 0, w = at, end = at + size * ROWS; w < end; w += ROWS, u += 3 * LANES) {
      DoubleVector y0 = DoubleVector.fromArray(SPECIES, band, u);
      DoubleVector y1 = DoubleVector.fromArray(SPECIES, band, u + LANES);
      DoubleVector y2 = DoubleVector.fromArray(SPECIES, band, u + 2 * LANES);
      DoubleVector x = DoubleVector.broadcast(SPECIES, weights[w]);
      s00 = x.fma(y0, s00);
      s01 = x.fma(y1, s01);
      s02 = x.fma(y2, s02);
      x = DoubleVector.broadcast(SPECIES, weights[w + 1]);
      s10 = x.fma(y0, s10);
      s11 = x.fma(y1, s11);
      s12 = x.fma(y2, s12);
      x = DoubleVector.broadcast(SPECIES, weights[w + 2]);
      s20 = x.fma(y0, s20);
      s21 = x.fma(y1, s21);
      s22 = x.fma(y2, s22);
    }
    int v = starts[row] + column;
    s00.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    s01.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    s02.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
    v = starts[row + 1] + column;
    s10.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    s11.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    s12.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
    v = starts[row + 2] + column;
    s20.add(DoubleVector.fromArray(SPECIES, out, v)).intoArray(out, v);
    s21.add(DoubleVector.fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
    s22.add(DoubleVector.fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
  }
}
