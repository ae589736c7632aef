package org.gamessrdm.converters.export;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Memory;

/**
 * The determinants by falling |c|, for programs that take the first as their reference.
 *
 * <p>A configuration is all the determinants with one pattern of empty, singly and doubly occupied
 * orbitals. Only together do they have a pure spin, so they are kept or left out together.
 */
public final class RankedDeterminants {
  /** Hears of one determinant, whose strings have the first orbital leftmost. */
  @FunctionalInterface
  public interface Visitor {
    void accept(int rank, String alpha, String beta, double coefficient) throws IOException;
  }

  /** A longer list takes some 50 MB as XML. */
  private static final int LONG = 400_000;

  /** Weights that symmetry makes equal differ by less than this fraction. */
  private static final double EQUAL = 1e-4;

  private final CiVector vector;
  private final String note;

  /** The high half of a key is a determinant's rank by size, and the low half its number. */
  private final long[] keys;

  /** Ranks what {@link #kept} has left of a vector, and tells the user how much that is. */
  public RankedDeterminants(CiVector kept, ExportedState state) {
    Memory.require(40.0 * kept.size(), "sorting " + kept.size() + " determinants");
    vector = kept;
    double[] c = kept.coefficients();
    double[] sizes = Arrays.stream(c).map(value -> -Math.abs(value)).sorted().toArray();
    keys =
        IntStream.range(0, c.length)
            .filter(at -> c[at] != 0)
            .mapToLong(at -> (long) Arrays.binarySearch(sizes, -Math.abs(c[at])) << 32 | at)
            .sorted()
            .toArray();
    ExportOptions options = state.options();
    double cutoff = options.cutoff();
    if (keys.length == 0) {
      throw state.error(
          "expected a configuration with a norm of at least "
              + cutoff
              + ", found none; lower --cutoff");
    } else if (!options.truncates() && keys.length > LONG) {
      state.warn("the file lists " + keys.length + " determinants; --weight 0.999 shortens it");
    }
    String rule = cutoff > 0 ? "cutoff of " : "weight of ";
    rule += Cells.number(cutoff > 0 ? cutoff : options.weight());
    String words = "a %s keeps %d of %d determinants, with weight %.10f";
    String loss = String.format(Locale.ROOT, words, rule, keys.length, c.length, kept.weight());
    note = options.truncates() ? state.caution(loss) : "";
  }

  /** A normalised vector, with zeros for the configurations that the options leave out. */
  public static CiVector kept(CiVector vector, ExportOptions options) {
    if (!options.truncates()) {
      return vector;
    }
    Map<BitSet, Double> weights = new HashMap<>();
    vector.forEach((a, b, c) -> weights.merge(configuration(vector, a, b), c * c, Double::sum));
    double least =
        Math.max(
            options.cutoff() * options.cutoff(), lastNeeded(weights.values(), options.weight()));
    DoubleBuffer kept = DoubleBuffer.allocate(vector.size());
    vector.forEach(
        (a, b, c) ->
            kept.put(weights.getOrDefault(configuration(vector, a, b), 0.0) >= least ? c : 0));
    return vector.withCoefficients(kept.array());
  }

  /**
   * The smallest of the largest weights that reach a sum. It is lowered a little, so that
   * configurations which symmetry makes equal are kept together.
   */
  private static double lastNeeded(Collection<Double> weights, double sum) {
    double missing = sum;
    for (double weight : weights.stream().sorted(Comparator.reverseOrder()).toList()) {
      missing -= weight;
      if (missing <= 0) {
        return weight * (1 - EQUAL);
      }
    }
    return 0;
  }

  /** The bits of the doubly occupied orbitals, and those of the singly occupied ones. */
  private static BitSet configuration(CiVector vector, int a, int b) {
    long[] bits = new long[2 * vector.alpha().words()];
    for (int w = 0; w < vector.alpha().words(); w++) {
      bits[2 * w] = vector.alpha().word(a, w) & vector.beta().word(b, w);
      bits[2 * w + 1] = vector.alpha().word(a, w) ^ vector.beta().word(b, w);
    }
    return BitSet.valueOf(bits);
  }

  /** A sentence for the file's comment; empty if nothing was left out. */
  public String note() {
    return note;
  }

  public int size() {
    return keys.length;
  }

  public void forEach(Visitor visitor) throws IOException {
    int[] alphaIndex = vector.alphaIndex();
    for (int rank = 0; rank < keys.length; rank++) {
      int at = (int) keys[rank];
      visitor.accept(
          rank,
          vector.alpha().text(alphaIndex[at]),
          vector.beta().text(vector.betaIndex()[at]),
          vector.coefficients()[at]);
    }
  }
}
