package org.gamessrdm.converters.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;

/** The determinants by falling |c|, for programs that take the first as their reference. */
final class RankedDeterminants {
  /** Hears of one determinant, whose strings have the first orbital leftmost. */
  @FunctionalInterface
  interface Visitor {
    void accept(int rank, String alpha, String beta, double coefficient) throws IOException;
  }

  /** A longer list takes some 50 MB as XML. */
  private static final int LONG = 400_000;

  private static final double SUGGESTED_CUTOFF = 1e-4;

  private final CiVector vector;
  private final double cutoff;

  /** Each holds a determinant's rank by size above its number in the vector. */
  private final long[] keys;

  /** Takes a normalised vector, and leaves out zeros and what is under the cutoff. */
  private RankedDeterminants(CiVector vector, double cutoff) {
    Memory.require(40.0 * vector.size(), "sorting " + vector.size() + " determinants");
    this.vector = vector;
    this.cutoff = cutoff;
    double[] c = vector.coefficients();
    double[] sizes = Arrays.stream(c).map(value -> -Math.abs(value)).toArray();
    Arrays.sort(sizes);
    keys =
        IntStream.range(0, c.length)
            .filter(at -> isKept(c[at], cutoff))
            .mapToLong(at -> (long) Arrays.binarySearch(sizes, -Math.abs(c[at])) << 32 | at)
            .toArray();
    Arrays.sort(keys);
  }

  /** Those of one form of a state's vector. The user hears what the cutoff keeps. */
  static RankedDeterminants of(CiVector vector, ExportedState state) {
    double cutoff = state.options().cutoff();
    RankedDeterminants ranked = new RankedDeterminants(ExportedState.normalised(vector), cutoff);
    if (ranked.size() == 0) {
      throw new InputException(
          state.dataset().source().file(),
          "expected a coefficient of at least " + cutoff + ", found none; lower --cutoff");
    } else if (cutoff > 0) {
      state.warnings().accept(ranked.kept(cutoff));
    } else if (ranked.size() > LONG) {
      state.warnings().accept("the file is large; " + ranked.kept(SUGGESTED_CUTOFF));
    }
    return ranked;
  }

  private static boolean isKept(double coefficient, double cutoff) {
    return coefficient != 0 && Math.abs(coefficient) >= cutoff;
  }

  private String kept(double least) {
    double[] c = vector.coefficients();
    double[] kept = Arrays.stream(c).filter(value -> isKept(value, least)).toArray();
    return String.format(
        Locale.ROOT,
        "a cutoff of %s keeps %d of %d determinants, with weight %.10f",
        Cells.number(least),
        kept.length,
        Arrays.stream(c).filter(value -> value != 0).count(),
        Arrays.stream(kept).map(value -> value * value).sum());
  }

  /** A sentence for the file, after a blank; empty without a cutoff. */
  String note() {
    return cutoff == 0 ? "" : " Note: " + kept(cutoff) + ".";
  }

  int size() {
    return keys.length;
  }

  void forEach(Visitor visitor) throws IOException {
    int[] row = new int[vector.size()];
    for (int a = 0; a < vector.alpha().size(); a++) {
      Arrays.fill(row, vector.rowStart()[a], vector.rowStart()[a + 1], a);
    }
    for (int rank = 0; rank < keys.length; rank++) {
      int at = (int) keys[rank];
      visitor.accept(
          rank,
          vector.alpha().text(row[at]),
          vector.beta().text(vector.betaIndex()[at]),
          vector.coefficients()[at]);
    }
  }
}
