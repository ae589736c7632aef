package org.gamessrdm.workflow.companion;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.CsfExpansion;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.binary.CiVectorFile;
import org.jspecify.annotations.Nullable;

/**
 * The whole vector of a printed state, from F12. The file has no labels, so an order of its
 * determinants is taken only if it gives the printed rows, no other row that should have been
 * printed, and the printed spin, and if no order that gives another vector does so too.
 */
final class StoredVector {

  private static final double NORM = 1e-6;
  private static final double SAME = 1e-5;

  private final CiVectorFile vectors;
  private final PrintedState state;
  private final CiVector printed;
  private final double threshold;

  /** The state's rows are those above {@code threshold}, which is 0 if the log does not say. */
  StoredVector(Path file, PrintedState state, double threshold) {
    vectors = CiVectorFile.open(file);
    this.state = state;
    printed = requireNonNull(state.vector());
    this.threshold = threshold;
  }

  /**
   * Throws with the reason if the file cannot be shown to hold this state. The order of a listed
   * space is unknown, which is no loss if the log prints all of it; then this gives null.
   */
  @Nullable Wavefunction read(CiSetup setup) {
    CsfExpansion expansion = state.expansion();
    if (vectors.csfs() != (expansion != null)) {
      throw refusal("only one of it and the log's table is from GUGA, so it is of another run");
    } else if (expansion != null) {
      return precise(ofCsfs(expansion), " with the log's listing of CSFs");
    } else if (setup.definition() instanceof CiSpace.Listed && state.rows() == vectors.length()) {
      return null;
    }
    return precise(ofDeterminants(setup, requireNonNull(setup.space())), "");
  }

  private Wavefunction precise(CiVector vector, String otherSources) {
    String source = IntegralFiles.name(vectors.file()) + otherSources;
    return new Wavefunction(
        vector, source, Wavefunction.Quality.PRECISE, Tolerances.CONVERGED_VECTOR);
  }

  private CiVector ofDeterminants(CiSetup setup, ActiveSpace space) {
    OrbitalSymmetry symmetry = setup.symmetry();
    Integer irrep = setup.stateIrrep();
    if (symmetry == null || irrep == null) {
      symmetry = OrbitalSymmetry.none(space.orbitals());
      irrep = 0;
    }
    Determinants determinants =
        Determinants.of(space, setup.definition(), symmetry, irrep).orElse(null);
    if (determinants == null || setup.externalOrbitals() != 0) {
      throw refusal("the order of the determinants of " + setup.method() + " is not known");
    }
    requireLength(determinants.count(), "determinants");
    Memory.require(52.0 * determinants.count(), "putting the CI vector in order");
    CiVector vector =
        VectorOrders.candidates(determinants, normalised())
            .filter(this::agrees)
            .reduce(this::eitherIfSame)
            .orElseThrow(() -> disagreement("coefficients and spin"));
    return overlapWithPrinted(vector) < 0 ? vector.negated() : vector;
  }

  /** GUGA numbers its CSFs in the log, so the order is known and only the values are checked. */
  private CiVector ofCsfs(CsfExpansion expansion) {
    double[] rows = expansion.printed();
    requireLength(rows.length, "CSFs");
    double[] stored = normalised();
    int[] listed =
        IntStream.range(0, rows.length).filter(csf -> !Double.isNaN(rows[csf])).toArray();
    double sign =
        Arrays.stream(listed).mapToDouble(csf -> rows[csf] * stored[csf]).sum() < 0 ? -1 : 1;
    double bound = unprintedBound(Arrays.stream(listed).mapToDouble(csf -> rows[csf]).toArray());
    for (int csf = 0; csf < rows.length; csf++) {
      stored[csf] *= sign;
      if (Double.isNaN(rows[csf])
          ? Math.abs(stored[csf]) > bound
          : Math.abs(stored[csf] - rows[csf]) > tolerance()) {
        throw disagreement("coefficients");
      }
    }
    return expansion.determinants().apply(stored);
  }

  private void requireLength(double expected, String things) {
    if (expected != (double) vectors.length()) {
      throw refusal(
          "expected the %s %s of the log's CI, found %s, so it is of another run"
              .formatted(String.format(Locale.ROOT, "%.0f", expected), things, vectors.length()));
    }
  }

  private double[] normalised() {
    double[] stored = vectors.coefficients(state.number());
    double weight = Arrays.stream(stored).map(c -> c * c).sum();
    if (!(Math.abs(weight - 1) < NORM)) {
      String sum = String.format(Locale.ROOT, "%.6g", weight);
      throw refusal(
          "expected a normalised state " + state.number() + ", found squares that sum to " + sum);
    }
    return stored;
  }

  private double tolerance() {
    return Math.pow(10, -state.decimals()) + 1e-12;
  }

  /** The threshold is printed with six decimals, and a long table may stop short of it. */
  private double unprintedBound(double[] rows) {

    return Math.max(Arrays.stream(rows).map(Math::abs).min().orElse(1), threshold + 1e-6)
        + tolerance();
  }

  private boolean agrees(CiVector candidate) {
    double sign = overlapWithPrinted(candidate) < 0 ? -1 : 1;
    double tolerance = tolerance();
    BitSet listed = new BitSet();
    boolean[] same = {true};
    printed.forEach(
        (a, b, coefficient) -> {
          int at = candidate.indexOf(printed.alpha().string(a), printed.beta().string(b));
          same[0] &=
              Math.abs((at < 0 ? 0 : sign * candidate.coefficients()[at]) - coefficient)
                  <= tolerance;
          if (at >= 0) {
            listed.set(at);
          }
        });
    double bound = unprintedBound(printed.coefficients());
    for (int at = 0; same[0] && at < candidate.size(); at++) {
      same[0] = Math.abs(candidate.coefficients()[at]) <= bound || listed.get(at);
    }
    // S² ties together determinants that lie far apart in the file, so it tests their order even
    // if the log prints a single row.
    return same[0]
        && (state.multiplicity() == null
            || Objects.equals(TotalSpin.of(candidate), (state.multiplicity() - 1) / 2.0));
  }

  private double overlapWithPrinted(CiVector candidate) {
    double[] sum = {0};
    printed.forEach(
        (a, b, coefficient) ->
            sum[0] +=
                coefficient
                    * candidate.coefficient(printed.alpha().string(a), printed.beta().string(b)));
    return sum[0];
  }

  /** With Sz = 0, exchanging the spins gives the same state, up to its sign and convergence. */
  private CiVector eitherIfSame(CiVector first, CiVector second) {
    double minus = 0;
    double plus = 0;
    for (int at = 0; at < first.size(); at++) {
      double x = first.coefficients()[at];
      double y = second.coefficients()[at];
      minus += (x - y) * (x - y);
      plus += (x + y) * (x + y);
    }
    if (Math.sqrt(Math.min(minus, plus)) > SAME) {
      throw refusal(
          "the rows printed for state "
              + state.number()
              + " are too few to tell the order of its determinants; rerun with a smaller PRTTOL");
    }
    return first;
  }

  private InputException disagreement(String what) {
    return refusal(
        "state " + state.number() + " does not agree with the " + what + " printed in the log");
  }

  private InputException refusal(String problem) {
    return new InputException(vectors.file().toString(), problem);
  }
}
