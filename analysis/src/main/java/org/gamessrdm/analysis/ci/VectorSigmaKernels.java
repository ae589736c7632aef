package org.gamessrdm.analysis.ci;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.gamessrdm.analysis.strings.ExcitationLists;

/**
 * The kernels on the widest vectors, written by the rules of {@code linalg.VectorKernels}. A tile
 * is taken up to four columns at a time. Its first rows stay in registers, and the others are read
 * from the cache. A loop over excitations has one exit and few variables, or its bookkeeping would
 * take as long as its arithmetic.
 */
final class VectorSigmaKernels implements SigmaKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int ROW = SIDE * LANES;

  private VectorSigmaKernels() {}

  /** Hides this class from the verifier of its callers, which may run without the Vector API. */
  static SigmaKernels create() {
    return new VectorSigmaKernels();
  }

  @Override
  public void rehearse(boolean excitations) {
    KernelWarmUp.once(this, excitations);
  }

  @Override
  public int columns() {
    return 3 * LANES;
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public int width(int size) {
    return size;
  }

  @Override
  public void addExcitations(
      double[] work, int tile, int depth, int width, int[] entries, int from, int to, int out) {
    for (int k = 0, columns; k < width; k += columns) {
      columns = width - k <= 4 ? width - k : width - k <= 6 ? 3 : 4;
      int at = k * LANES;
      switch (columns) {
        case 1 -> addOneColumn(work, tile, depth, entries, from, to, out);
        case 2 -> addTwoColumns(work, tile + at, depth, width, entries, from, to, out + at);
        case 3 -> addThreeColumns(work, tile + at, depth, width, entries, from, to, out + at);
        default -> addFourColumns(work, tile + at, depth, width, entries, from, to, out + at);
      }
    }
  }

  /** For a tile of one column, which is the commonest where symmetry is high. */
  private static void addOneColumn(
      double[] work, int tile, int depth, int[] entries, int from, int to, int out) {
    for (int i = 0; i < depth; i += 2) {
      DoubleVector t0 = fromArray(SPECIES, work, tile + i * ROW);
      DoubleVector t1 = fromArray(SPECIES, work, tile + (i + 1) * ROW);
      boolean two = i + 1 < depth;
      for (int n = from; n < to; n += ExcitationLists.ENTRY) {
        int u = FIRST + (entries[n] * depth + i) * LANES;
        int v = out + entries[n + 1] * LANES;
        DoubleVector sum = fromArray(SPECIES, work, u).fma(t0, fromArray(SPECIES, work, v));
        if (two) {
          sum = fromArray(SPECIES, work, u + LANES).fma(t1, sum);
        }
        sum.intoArray(work, v);
      }
    }
  }

  private static void addTwoColumns(
      double[] work, int tile, int depth, int width, int[] entries, int from, int to, int out) {
    DoubleVector t00 = fromArray(SPECIES, work, tile);
    DoubleVector t01 = fromArray(SPECIES, work, tile + LANES);
    DoubleVector t10 = fromArray(SPECIES, work, tile + ROW);
    DoubleVector t11 = fromArray(SPECIES, work, tile + ROW + LANES);
    DoubleVector t20 = fromArray(SPECIES, work, tile + 2 * ROW);
    DoubleVector t21 = fromArray(SPECIES, work, tile + 2 * ROW + LANES);
    DoubleVector t30 = fromArray(SPECIES, work, tile + 3 * ROW);
    DoubleVector t31 = fromArray(SPECIES, work, tile + 3 * ROW + LANES);
    for (int n = from; n < to; n += ExcitationLists.ENTRY) {
      int u = FIRST + entries[n] * (depth * LANES);
      int v = out + entries[n + 1] * (width * LANES);
      DoubleVector x = fromArray(SPECIES, work, u);
      DoubleVector a0 = x.fma(t00, fromArray(SPECIES, work, v));
      DoubleVector a1 = x.fma(t01, fromArray(SPECIES, work, v + LANES));
      x = fromArray(SPECIES, work, u + LANES);
      a0 = x.fma(t10, a0);
      a1 = x.fma(t11, a1);
      rows:
      {
        if (depth <= 2) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 2 * LANES);
        a0 = x.fma(t20, a0);
        a1 = x.fma(t21, a1);
        if (depth <= 3) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 3 * LANES);
        a0 = x.fma(t30, a0);
        a1 = x.fma(t31, a1);
        if (depth <= 4) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 4 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW + LANES), a1);
        if (depth <= 5) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 5 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW + LANES), a1);
        if (depth <= 6) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 6 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW + LANES), a1);
        if (depth <= 7) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 7 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW + LANES), a1);
      }
      a0.intoArray(work, v);
      a1.intoArray(work, v + LANES);
    }
  }

  private static void addThreeColumns(
      double[] work, int tile, int depth, int width, int[] entries, int from, int to, int out) {
    DoubleVector t00 = fromArray(SPECIES, work, tile);
    DoubleVector t01 = fromArray(SPECIES, work, tile + LANES);
    DoubleVector t02 = fromArray(SPECIES, work, tile + 2 * LANES);
    DoubleVector t10 = fromArray(SPECIES, work, tile + ROW);
    DoubleVector t11 = fromArray(SPECIES, work, tile + ROW + LANES);
    DoubleVector t12 = fromArray(SPECIES, work, tile + ROW + 2 * LANES);
    DoubleVector t20 = fromArray(SPECIES, work, tile + 2 * ROW);
    DoubleVector t21 = fromArray(SPECIES, work, tile + 2 * ROW + LANES);
    DoubleVector t22 = fromArray(SPECIES, work, tile + 2 * ROW + 2 * LANES);
    for (int n = from; n < to; n += ExcitationLists.ENTRY) {
      int u = FIRST + entries[n] * (depth * LANES);
      int v = out + entries[n + 1] * (width * LANES);
      DoubleVector x = fromArray(SPECIES, work, u);
      DoubleVector a0 = x.fma(t00, fromArray(SPECIES, work, v));
      DoubleVector a1 = x.fma(t01, fromArray(SPECIES, work, v + LANES));
      DoubleVector a2 = x.fma(t02, fromArray(SPECIES, work, v + 2 * LANES));
      x = fromArray(SPECIES, work, u + LANES);
      a0 = x.fma(t10, a0);
      a1 = x.fma(t11, a1);
      a2 = x.fma(t12, a2);
      rows:
      {
        if (depth <= 2) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 2 * LANES);
        a0 = x.fma(t20, a0);
        a1 = x.fma(t21, a1);
        a2 = x.fma(t22, a2);
        if (depth <= 3) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 3 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW + 2 * LANES), a2);
        if (depth <= 4) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 4 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW + 2 * LANES), a2);
        if (depth <= 5) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 5 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW + 2 * LANES), a2);
        if (depth <= 6) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 6 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW + 2 * LANES), a2);
        if (depth <= 7) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 7 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW + 2 * LANES), a2);
      }
      a0.intoArray(work, v);
      a1.intoArray(work, v + LANES);
      a2.intoArray(work, v + 2 * LANES);
    }
  }

  private static void addFourColumns(
      double[] work, int tile, int depth, int width, int[] entries, int from, int to, int out) {
    DoubleVector t00 = fromArray(SPECIES, work, tile);
    DoubleVector t01 = fromArray(SPECIES, work, tile + LANES);
    DoubleVector t02 = fromArray(SPECIES, work, tile + 2 * LANES);
    DoubleVector t03 = fromArray(SPECIES, work, tile + 3 * LANES);
    DoubleVector t10 = fromArray(SPECIES, work, tile + ROW);
    DoubleVector t11 = fromArray(SPECIES, work, tile + ROW + LANES);
    DoubleVector t12 = fromArray(SPECIES, work, tile + ROW + 2 * LANES);
    DoubleVector t13 = fromArray(SPECIES, work, tile + ROW + 3 * LANES);
    for (int n = from; n < to; n += ExcitationLists.ENTRY) {
      int u = FIRST + entries[n] * (depth * LANES);
      int v = out + entries[n + 1] * (width * LANES);
      DoubleVector x = fromArray(SPECIES, work, u);
      DoubleVector a0 = x.fma(t00, fromArray(SPECIES, work, v));
      DoubleVector a1 = x.fma(t01, fromArray(SPECIES, work, v + LANES));
      DoubleVector a2 = x.fma(t02, fromArray(SPECIES, work, v + 2 * LANES));
      DoubleVector a3 = x.fma(t03, fromArray(SPECIES, work, v + 3 * LANES));
      x = fromArray(SPECIES, work, u + LANES);
      a0 = x.fma(t10, a0);
      a1 = x.fma(t11, a1);
      a2 = x.fma(t12, a2);
      a3 = x.fma(t13, a3);
      rows:
      {
        if (depth <= 2) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 2 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 2 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 2 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 2 * ROW + 2 * LANES), a2);
        a3 = x.fma(fromArray(SPECIES, work, tile + 2 * ROW + 3 * LANES), a3);
        if (depth <= 3) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 3 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW + 2 * LANES), a2);
        a3 = x.fma(fromArray(SPECIES, work, tile + 3 * ROW + 3 * LANES), a3);
        if (depth <= 4) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 4 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW + 2 * LANES), a2);
        a3 = x.fma(fromArray(SPECIES, work, tile + 4 * ROW + 3 * LANES), a3);
        if (depth <= 5) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 5 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW + 2 * LANES), a2);
        a3 = x.fma(fromArray(SPECIES, work, tile + 5 * ROW + 3 * LANES), a3);
        if (depth <= 6) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 6 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW + 2 * LANES), a2);
        a3 = x.fma(fromArray(SPECIES, work, tile + 6 * ROW + 3 * LANES), a3);
        if (depth <= 7) {
          break rows;
        }
        x = fromArray(SPECIES, work, u + 7 * LANES);
        a0 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW), a0);
        a1 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW + LANES), a1);
        a2 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW + 2 * LANES), a2);
        a3 = x.fma(fromArray(SPECIES, work, tile + 7 * ROW + 3 * LANES), a3);
      }
      a0.intoArray(work, v);
      a1.intoArray(work, v + LANES);
      a2.intoArray(work, v + 2 * LANES);
      a3.intoArray(work, v + 3 * LANES);
    }
  }

  @Override
  public void scale(double[] work, int tile, int depth, int width, double factor) {
    for (int row = tile; row < tile + depth * ROW; row += ROW) {
      for (int at = row; at < row + width * LANES; at += LANES) {
        fromArray(SPECIES, work, at).mul(factor).intoArray(work, at);
      }
    }
  }

  @Override
  public void pack(double[] in, Members members, int column, int strips, double[] band) {
    int[] starts = members.starts();
    double[] signs = members.signs();
    for (int s = 0; s < members.size(); s++) {
      int u = starts[s] + column;
      int v = FIRST + s * (3 * LANES);
      DoubleVector sign = DoubleVector.broadcast(SPECIES, signs[s]);
      for (int strip = 0; strip < strips; strip++) {
        sign.mul(fromArray(SPECIES, in, u)).intoArray(band, v);
        sign.mul(fromArray(SPECIES, in, u + LANES)).intoArray(band, v + LANES);
        sign.mul(fromArray(SPECIES, in, u + 2 * LANES)).intoArray(band, v + 2 * LANES);
        u += 3 * LANES;
        v += members.size() * (3 * LANES);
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
    int[] starts = members.starts();
    double[] signs = members.signs();
    int length = members.size() * ROWS;
    for (int row = from, block = 0; row < to; row += ROWS, block++) {
      double[] w = weights[block];
      for (int strip = 0; strip < strips; strip++) {
        int first = FIRST + strip * length * LANES;
        int place = column + strip * (3 * LANES);
        DoubleVector s00 = DoubleVector.zero(SPECIES);
        DoubleVector s01 = s00, s02 = s00;
        DoubleVector s10 = s00, s11 = s00, s12 = s00;
        DoubleVector s20 = s00, s21 = s00, s22 = s00;
        for (int s = 0; s < length; s += ROWS) {
          DoubleVector y0 = fromArray(SPECIES, band, first + s * LANES);
          DoubleVector y1 = fromArray(SPECIES, band, first + s * LANES + LANES);
          DoubleVector y2 = fromArray(SPECIES, band, first + s * LANES + 2 * LANES);
          DoubleVector x = DoubleVector.broadcast(SPECIES, w[s]);
          s00 = x.fma(y0, s00);
          s01 = x.fma(y1, s01);
          s02 = x.fma(y2, s02);
          x = DoubleVector.broadcast(SPECIES, w[s + 1]);
          s10 = x.fma(y0, s10);
          s11 = x.fma(y1, s11);
          s12 = x.fma(y2, s12);
          x = DoubleVector.broadcast(SPECIES, w[s + 2]);
          s20 = x.fma(y0, s20);
          s21 = x.fma(y1, s21);
          s22 = x.fma(y2, s22);
        }
        int v = starts[row] + place;
        DoubleVector sign = DoubleVector.broadcast(SPECIES, signs[row]);
        sign.fma(s00, fromArray(SPECIES, out, v)).intoArray(out, v);
        sign.fma(s01, fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
        sign.fma(s02, fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
        v = starts[row + 1] + place;
        sign = DoubleVector.broadcast(SPECIES, signs[row + 1]);
        sign.fma(s10, fromArray(SPECIES, out, v)).intoArray(out, v);
        sign.fma(s11, fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
        sign.fma(s12, fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
        v = starts[row + 2] + place;
        sign = DoubleVector.broadcast(SPECIES, signs[row + 2]);
        sign.fma(s20, fromArray(SPECIES, out, v)).intoArray(out, v);
        sign.fma(s21, fromArray(SPECIES, out, v + LANES)).intoArray(out, v + LANES);
        sign.fma(s22, fromArray(SPECIES, out, v + 2 * LANES)).intoArray(out, v + 2 * LANES);
      }
    }
  }
}
