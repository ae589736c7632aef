package org.gamessrdm.workflow.companion;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.model.log.PrintedState.CsfExpansion;
import org.gamessrdm.parsers.binary.CiVectorFile;
import org.jspecify.annotations.Nullable;

/**
 * The whole vector of a printed state, from F12. The file has no labels, so an order of its
 * determinants is taken only if it gives the printed rows, no other row that should have been
 * printed, and the printed spin, and if no order that gives another vector does so too.
 *
 * @param threshold the state's rows are those above this; 0 if the log does not say
 */
record StoredVector(CiVectorFile vectors, PrintedState state, double threshold) {
  private static final double NORM = 1e-6;
  private static final double SAME = 1e-5;

  /**
   * Throws with the reason if the file cannot be shown to hold this state. The order of a listed
   * space is unknown, which is no loss if the log prints all of it; then this gives null.
   */
  @Nullable Wavefunction read(CiSetup setup) {
    CsfExpansion csfs = state.expansion();
    if (vectors.csfs() != (csfs != null)) {
      throw refusal("only one of it and the log's table is from GUGA, so it is of another run");
    } else if (csfs == null
        && setup.definition() instanceof CiSpace.Listed
        && state.rows() == vectors.length()) {
      return null;
    }
    return new Wavefunction(
        csfs == null ? ofDeterminants(setup, requireNonNull(setup.space())) : ofCsfs(csfs),
        IntegralFiles.name(vectors.file())
            + (csfs == null ? "" : " with the log's listing of CSFs"),
        Wavefunction.Quality.PRECISE,
        Tolerances.CONVERGED_VECTOR);
  }

  /** GUGA numbers its CSFs in the log, so the order is known and only the values are checked. */
  private CiVector ofCsfs(CsfExpansion csfs) {
    requireLength(csfs.printed().length, "CSFs");
    double[] stored = normalised();
    if (!agreeUpToSign(stored, csfs.printed(), csfs.printed())) {
      throw disagreement("coefficients");
    }
    return csfs.determinants().apply(stored);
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
    Memory.require(60.0 * determinants.count(), "putting the CI vector in order");
    double[] stored = normalised();
    CiVector list = determinants.list();
    CiVector printed = requireNonNull(state.vector());
    double[] rows = new double[list.size()];
    Arrays.fill(rows, Double.NaN);
    printed.forEach(
        (a, b, coefficient) -> {
          int at = list.indexOf(printed.alpha().string(a), printed.beta().string(b));
          if (at >= 0) {
            rows[at] = coefficient;
          } else if (Math.abs(coefficient) > tolerance()) {
            throw disagreement("coefficients and spin");
          }
        });
    // S² ties together determinants that lie far apart in the file, so it tests their order even
    // if the log prints a single row.
    Integer multiplicity = state.multiplicity();
    return inEachOrder(determinants, list, stored)
        .filter(vector -> agreeUpToSign(vector.coefficients(), rows, printed.coefficients()))
        .filter(
            vector ->
                multiplicity == null
                    || Objects.equals(TotalSpin.of(vector), (multiplicity - 1) / 2.0))
        .reduce(this::eitherIfSame)
        .orElseThrow(() -> disagreement("coefficients and spin"));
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
    double weight = Dot.of(stored, stored);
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

  /**
   * Gives the stored coefficients the printed sign, and says whether they are then the printed
   * ones.
   *
   * @param rows the printed coefficient for each; NaN where the table has no row
   * @param table every printed coefficient
   */
  private boolean agreeUpToSign(double[] stored, double[] rows, double[] table) {
    double overlap = 0;
    for (int at = 0; at < rows.length; at++) {
      overlap += Double.isNaN(rows[at]) ? 0 : rows[at] * stored[at];
    }
    double sign = overlap < 0 ? -1 : 1;
    Arrays.setAll(stored, at -> sign * stored[at]);
    double least = Arrays.stream(table).filter(Double::isFinite).map(Math::abs).min().orElse(1);
    // The threshold is printed with six decimals, and a long table may stop short of it.
    double unprinted = Math.max(least, threshold + 1e-6);
    double tolerance = tolerance();
    return IntStream.range(0, rows.length)
        .allMatch(
            at ->
                Double.isNaN(rows[at])
                    ? Math.abs(stored[at]) <= unprinted + tolerance
                    : Math.abs(stored[at] - rows[at]) <= tolerance);
  }

  /** With Sz = 0, exchanging the spins gives the same state, up to its sign and convergence. */
  private CiVector eitherIfSame(CiVector first, CiVector second) {
    double overlap = Dot.of(first.coefficients(), second.coefficients());
    if (first.weight() + second.weight() - 2 * Math.abs(overlap) > SAME * SAME) {
      throw refusal(
          "the rows printed for state "
              + state.number()
              + " are too few to tell the order of its determinants; rerun with a smaller PRTTOL");
    }
    return first;
  }

  /**
   * The coefficients of the file, laid on the determinants in each order that F12 may have. A real
   * file has proven this much: all strings of one spin for each string of the other, each as a list
   * of orbitals in lexicographic order. Which spin is outer is not known, nor whether ORMAS sorts
   * its strings by group first.
   */
  private static Stream<CiVector> inEachOrder(Determinants space, CiVector list, double[] stored) {
    Comparator<int[]> plain = Arrays::compare;
    Comparator<int[]> grouped =
        Comparator.comparing(space::group, plain.reversed()).thenComparing(plain);
    int[][] byList = {ranks(list.alpha(), plain), ranks(list.beta(), plain)};
    int[][] byGroup = {ranks(list.alpha(), grouped), ranks(list.beta(), grouped)};
    return Stream.of(byList, byGroup)
        .limit(Arrays.deepEquals(byList, byGroup) ? 1 : 2)
        .flatMap(ranks -> Stream.of(0, 1).map(outer -> arranged(list, stored, ranks, outer)));
  }

  private static int[] ranks(StringTable strings, Comparator<int[]> order) {
    List<int[]> lists = IntStream.range(0, strings.size()).mapToObj(strings::occupied).toList();
    List<int[]> sorted = lists.stream().sorted(order).toList();
    return lists.stream().mapToInt(one -> Collections.binarySearch(sorted, one, order)).toArray();
  }

  /** The ranks are those of the α strings and of the β strings, and {@code outer} picks one. */
  private static CiVector arranged(CiVector list, double[] stored, int[][] ranks, int outer) {
    int[][] strings = {list.alphaIndex(), list.betaIndex()};
    int[] order = IntStream.range(0, list.size()).toArray();
    order = stablySorted(order, strings[1 - outer], ranks[1 - outer]);
    order = stablySorted(order, strings[outer], ranks[outer]);
    double[] coefficients = new double[stored.length];
    for (int at = 0; at < stored.length; at++) {
      coefficients[order[at]] = stored[at];
    }
    return list.withCoefficients(coefficients);
  }

  /** Sorts determinants by the ranks of their strings of one spin, by counting. */
  private static int[] stablySorted(int[] determinants, int[] strings, int[] ranks) {
    int[] next = new int[ranks.length + 1];
    Arrays.stream(strings).forEach(string -> next[ranks[string] + 1]++);
    Arrays.setAll(next, rank -> rank == 0 ? 0 : next[rank - 1] + next[rank]);
    int[] sorted = new int[determinants.length];
    for (int determinant : determinants) {
      sorted[next[ranks[strings[determinant]]]++] = determinant;
    }
    return sorted;
  }

  private InputException disagreement(String what) {
    return refusal(
        "state " + state.number() + " does not agree with the " + what + " printed in the log");
  }

  private InputException refusal(String problem) {
    return new InputException(vectors.file().toString(), problem);
  }
}
