package org.gamessrdm.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gamessrdm.analysis.conditions.ConditionMatrices;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.SpinLayout;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.RawDensity;
import org.jspecify.annotations.Nullable;

/** A file's 2-RDM, with its conventions and its electrons settled. */
public final class GivenDensity {
  /** Noise may leave a doubled 2-RDM this far outside; a state of three electrons lies further. */
  private static final double NOISE = 0.05;

  private final RawDensity raw;
  private final IndexOrder order;
  private final @Nullable SpinLayout spin;
  private final List<RawArray> arrays;
  private final int orbitals;
  private final int electrons;
  private final int ms2;
  private final DensityMatrices density;

  /**
   * Reads the arrays by their conventions.
   *
   * @throws InputException where those are not stated and the arrays leave them in doubt
   */
  public GivenDensity(RawDensity raw) {
    this.raw = raw;
    Conventions said = raw.conventions();
    order = Objects.requireNonNullElse(said.order(), IndexOrder.PYSCF);
    spin = raw.hasBlocks() ? null : Objects.requireNonNullElse(said.spin(), SpinLayout.SUMMED);
    List<RawArray> read =
        raw.two().stream().map(array -> new RawArray(array, raw.side(), order)).toList();
    if (!raw.hasBlocks()) {
      Ambiguities.refuse(raw, read.get(0));
    }
    arrays = said.unique() && spin != null ? List.of(read.get(0).completed(!isSpinSummed())) : read;
    orbitals = hasSpinOrbitals() ? raw.side() / 2 : raw.side();
    requireShape();
    electrons = countElectrons();
    ms2 = isSpinSummed() ? electrons % 2 : countSpin();
    if (electrons < 2
        || (electrons + ms2) % 2 != 0
        || Math.abs(ms2) > electrons
        || (electrons + Math.abs(ms2)) / 2 > orbitals) {
      throw raw.error(
          "expected two or more electrons that fit "
              + orbitals
              + " orbitals, found "
              + electrons
              + " with MS2="
              + ms2
              + "; check nelec, --nelec and --ms2, which count only these orbitals' electrons");
    }
    int m = orbitals;
    density =
        PairElements.density(
            m,
            (electrons + ms2) / 2,
            (electrons - ms2) / 2,
            (beta, i, j, k, l) -> beta ? mean(i + m, j + m, k + m, l + m) : mean(i, j, k, l),
            (i, j, k, l) -> mean(i, j + m, k, l + m));
    if (said.electrons() == null) {
      refuseHalfNorm();
    }
  }

  /**
   * Stops where the trace may as well be N(N − 1)/2 of more electrons, as some programs write it.
   *
   * <p>Half the 2-RDM of four electrons has the trace of three. It even is a true 2-RDM: that of
   * the mixture that is left when any one electron is taken away. No condition can reject it, so it
   * is recognised by the fact that twice it is a 2-RDM too.
   */
  private void refuseHalfNorm() {
    int more = Ambiguities.electrons(2 * trace());
    if (!Ambiguities.fits(2 * trace(), more) || more <= electrons) {
      return;
    }
    // Only the total number of electrons enters the matrices that are tested.
    DensityMatrices doubled =
        PairElements.density(
            orbitals,
            more,
            0,
            (beta, i, j, k, l) ->
                2 * (beta ? density.betaBeta(i, j, k, l) : density.alphaAlpha(i, j, k, l)),
            (i, j, k, l) -> 2 * density.alphaBeta(i, j, k, l));
    boolean impossible = electrons % 2 == 1 && spinSquared() < 0.74;
    // A spin orbital with much more than one electron rules out nearly all others, cheaply.
    List<Operator> vacancies =
        List.of(
            new Operator(orbitals, (i, k) -> (i == k ? 1 : 0) - doubled.alpha(i, k)),
            new Operator(orbitals, (i, k) -> (i == k ? 1 : 0) - doubled.beta(i, k)));
    if (isNearlyPositive(vacancies)
        && (impossible
            || Stream.of(Condition.Q, Condition.G)
                .allMatch(matrix -> isNearlyPositive(ConditionMatrices.blocks(matrix, doubled))))) {
      throw raw.error(
          String.format(
              Locale.ROOT,
              "expected the trace N(N-1), found %.6g, which is that of %d electrons but also"
                  + " N(N-1)/2 of %d, and the occupations fit %<d; multiply them by 2 if so, or"
                  + " else give --nelec %d",
              trace(),
              electrons,
              more,
              electrons));
    }
  }

  /** What to do if its trace plainly is N(N − 1)/2 or 1, as a clause. */
  public Optional<String> normRemedy() {
    int wanted = electrons * (electrons - 1);
    boolean half = Math.abs(2 * trace() / wanted - 1) < 0.01;
    String remedy =
        "the trace is %s and must be N(N-1), so for %s electrons multiply every element by %s";
    return half || Math.abs(trace() - 1) < 0.01
        ? Optional.of(remedy.formatted(half ? "N(N-1)/2" : "1", electrons, half ? 2 : wanted))
        : Optional.empty();
  }

  public String file() {
    return raw.file();
  }

  /**
   * The Hermitian, antisymmetric part that keeps M. Of a spin-summed array, it is the average over
   * all orientations of the spin, whose α and β electrons are nominal.
   */
  public DensityMatrices density() {
    return density;
  }

  public boolean isSpinSummed() {
    return spin == SpinLayout.SUMMED;
  }

  public int electrons() {
    return electrons;
  }

  /** The conventions in which it was read; spin blocks have no layout. */
  public Conventions conventions() {
    return new Conventions(order, spin, raw.conventions().base(), orbitals, electrons, ms2, false);
  }

  public double spinSquared() {
    if (!isSpinSummed()) {
      return Representability.spinSquared(density);
    }
    double exchange = RawArray.sum(orbitals, (p, r) -> arrays.get(0).get(p, r, r, p));
    return -electrons * (electrons - 4) / 4.0 - exchange / 2;
  }

  /** How the file was read, and what was assumed, as sentences. */
  public List<String> description() {
    Conventions said = raw.conventions();
    List<String> sentences = new ArrayList<>();
    boolean counted = said.electrons() == null || (said.ms2() == null && !isSpinSummed());
    sentences.add(
        (isSpinSummed()
                ? electrons + ""
                : density.alphaElectrons() + " alpha and " + density.betaElectrons() + " beta")
            + " electrons"
            + (counted ? " (from the traces)" : "")
            + " in "
            + orbitals
            + " orbitals.");
    sentences.add(
        "Read as "
            + (spin == null
                ? "spin blocks"
                : isSpinSummed() ? "spin-summed" : spin + " spin orbitals")
            + ", with [i,j,k,l] = "
            + order.meaning()
            + (said.base() == null ? "." : " and indices from " + said.base() + "."));
    if (isSpinSummed()) {
      sentences.add(
          "The spin blocks are taken as those of the average over all orientations of the spin;"
              + " only for a singlet are they the state's own.");
    }
    return sentences;
  }

  /** The MS2 that came with the array, or else the one that it was read with. */
  int statedMs2() {
    return Objects.requireNonNullElse(raw.conventions().ms2(), ms2);
  }

  List<RawArray> arrays() {
    return arrays;
  }

  List<double[]> oneElectron() {
    return raw.one();
  }

  boolean hasSpinOrbitals() {
    return spin != null && spin != SpinLayout.SUMMED;
  }

  /** The index in the raw arrays of an orbital with a spin. */
  int index(int orbital, int spinOf) {
    return spin == null ? orbital : spin.index(orbitals, orbital, spinOf);
  }

  /** The sum of the raw diagonal of PySCF's block with these two spins. */
  double trace(int first, int second) {
    int a = first * orbitals;
    int b = second * orbitals;
    return RawArray.sum(orbitals, (p, r) -> element(a + p, a + p, b + r, b + r));
  }

  double trace() {
    return trace(0, 0) + trace(0, 1) + trace(1, 0) + trace(1, 1);
  }

  private void requireShape() {
    Integer said = raw.conventions().orbitals();
    if (hasSpinOrbitals() && (raw.side() % 2 != 0 || raw.one().size() == 2)) {
      throw raw.error(
          "expected arrays over an even number of spin orbitals, found "
              + (raw.side() % 2 != 0 ? raw.side() + " indices" : "dm1a and dm1b")
              + "; check --spin");
    } else if (said != null && said != orbitals) {
      throw raw.error("expected the " + said + " orbitals of --norb, found " + orbitals);
    } else if (raw.hasBlocks()
        && (raw.conventions().spin() != null || raw.conventions().unique())) {
      throw raw.error(
          "expected one array for --spin or --unique, found three spin blocks; leave the option"
              + " out");
    }
  }

  private int countElectrons() {
    Integer said = raw.conventions().electrons();
    int count = said == null ? Ambiguities.electrons(trace()) : said;
    if (said == null && !Ambiguities.fits(trace(), count)) {
      throw raw.error(
          String.format(
              Locale.ROOT,
              "expected the trace N(N-1) of N electrons, found %.6g; scale the 2-RDM to that"
                  + " trace if it has another norm, or give N with --nelec",
              trace()));
    }
    return count;
  }

  /** The traces of the αα and ββ blocks differ by MS2 (N − 1). */
  private int countSpin() {
    Integer said = raw.conventions().ms2();
    double found = (trace(0, 0) - trace(1, 1)) / Math.max(1, electrons - 1);
    int nearest = (int) (2 * Math.rint((found - electrons % 2) / 2) + electrons % 2);
    if (said == null && Math.abs(found - nearest) > 0.5) {
      throw raw.error(
          String.format(
              Locale.ROOT,
              "expected whole numbers of alpha and beta electrons, found %d electrons with"
                  + " MS2=%.3g; check --spin, or give --nelec and --ms2",
              electrons,
              found));
    }
    return said == null ? nearest : said;
  }

  /** The raw ⟨p†r†sq⟩ over spin orbitals, of which the first m have spin α; it must keep M. */
  private double element(int p, int q, int r, int s) {
    int m = orbitals;
    if (hasSpinOrbitals()) {
      return arrays
          .get(0)
          .get(index(p % m, p / m), index(q % m, q / m), index(r % m, r / m), index(s % m, s / m));
    } else if (p / m != q / m) {
      return -element(p, s, r, q);
    } else if (isSpinSummed()) {
      double direct = arrays.get(0).get(p % m, q % m, r % m, s % m);
      double exchange = arrays.get(0).get(p % m, s % m, r % m, q % m);
      return (p / m == r / m ? direct - exchange : 2 * direct + exchange) / 6;
    }
    return p / m > r / m
        ? element(r, s, p, q)
        : arrays.get(p / m + r / m).get(p % m, q % m, r % m, s % m);
  }

  /** ⟨i†j†lk⟩, as the mean of the eight elements that should give it. */
  private double mean(int i, int j, int k, int l) {
    return (antisymmetrised(i, j, k, l) + antisymmetrised(k, l, i, j)) / 2;
  }

  private double antisymmetrised(int i, int j, int k, int l) {
    return (element(i, k, j, l) - element(i, l, j, k) - element(j, k, i, l) + element(j, l, i, k))
        / 4;
  }

  /** Whether noise could explain the negative eigenvalues of these matrices. */
  private static boolean isNearlyPositive(List<Operator> blocks) {
    return SplitSpectra.of(blocks, new Workers(1)).stream()
        .allMatch(ascending -> ascending[0] >= -NOISE);
  }
}
