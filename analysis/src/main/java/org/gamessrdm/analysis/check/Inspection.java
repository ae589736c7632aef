package org.gamessrdm.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.jspecify.annotations.Nullable;

/** Measures a 2-RDM against everything that a real state must meet. */
public final class Inspection {
  private final GivenDensity given;
  private final DensityMatrices density;
  private final List<Finding> findings = new ArrayList<>();

  /**
   * What a 2-RDM must meet to pass.
   *
   * @param lowestSpin whether ⟨S²⟩ must be S(S + 1) with S = |M|
   */
  public record Demands(ConditionSet conditions, boolean lowestSpin, double tolerance) {}

  private Inspection(GivenDensity given) {
    this.given = given;
    density = given.density();
  }

  /** Runs the tests. The result calls the input {@code file}. */
  public static CheckResult of(
      String file,
      GivenDensity given,
      Demands demands,
      ConditionSpectra spectra,
      Workers workers,
      Progress progress) {
    List<Condition> required = demands.conditions().matrices();
    LowestEigenvalues lowest = spectra.of(given.density(), required, workers, progress);
    Inspection inspection = new Inspection(given);
    inspection.traces();
    inspection.symmetries();
    inspection.contractions(demands.conditions() != ConditionSet.PAPER);
    for (Condition condition : Condition.values()) {
      inspection.findings.add(
          new Finding(
              "min_" + condition.name().toLowerCase(Locale.ROOT),
              "lowest eigenvalue of " + condition,
              lowest.of(condition),
              0.0,
              true,
              required.contains(condition)));
    }
    inspection.spin(demands);
    inspection.borders(lowest);
    return new CheckResult(
        file,
        demands.conditions(),
        demands.tolerance(),
        List.copyOf(inspection.findings),
        lowest.note(),
        given.normRemedy().orElse(null));
  }

  private void traces() {
    int alpha = density.alphaElectrons();
    int beta = density.betaElectrons();
    require("trace", "trace", given.trace(), given.electrons() * (given.electrons() - 1));
    if (!given.isSpinSummed()) {
      require("trace_aa", "trace of dm2aa", given.trace(0, 0), alpha * (alpha - 1));
      require("trace_ab", "trace of dm2ab", given.trace(0, 1), alpha * beta);
      require("trace_bb", "trace of dm2bb", given.trace(1, 1), beta * (beta - 1));
    }
  }

  private void symmetries() {
    double hermiticity = 0;
    double antisymmetry = 0;
    for (int n = 0; n < given.arrays().size(); n++) {
      RawArray a = given.arrays().get(n);
      double transposed = a.largest((p, q, r, s) -> a.get(p, q, r, s) - a.get(q, p, s, r));
      hermiticity = Math.max(hermiticity, transposed);
      // The αβ block, which comes second, has no symmetry under exchange.
      if (n != 1) {
        double both = a.largest((p, q, r, s) -> a.get(p, q, r, s) - a.get(r, s, p, q));
        double one =
            given.isSpinSummed()
                ? 0
                : a.largest((p, q, r, s) -> a.get(p, q, r, s) + a.get(p, s, r, q));
        antisymmetry = Math.max(antisymmetry, Math.max(both, one));
      }
    }
    require("hermiticity", "error in hermiticity", hermiticity, 0);
    require("antisymmetry", "error in antisymmetry", antisymmetry, 0);
    if (given.hasSpinOrbitals()) {
      RawArray a = given.arrays().get(0);
      int[] beta = new int[a.side()];
      for (int i = 0; i < density.orbitals(); i++) {
        beta[given.index(i, 1)] = 1;
      }
      double flipping =
          a.largest((p, q, r, s) -> beta[p] + beta[r] == beta[q] + beta[s] ? 0 : a.get(p, q, r, s));
      require("spin_flip", "largest element that changes M", flipping, 0);
    }
  }

  private void contractions(boolean required) {
    int m = density.orbitals();
    double blocks = 0;
    double stated = 0;
    for (int i = 0; i < m; i++) {
      for (int k = 0; k < m; k++) {
        double alpha = -density.betaElectrons() * density.alpha(i, k);
        double beta = -density.alphaElectrons() * density.beta(i, k);
        for (int j = 0; j < m; j++) {
          alpha += density.alphaBeta(i, j, k, j);
          beta += density.alphaBeta(j, i, j, k);
        }
        blocks = Math.max(blocks, Math.max(Math.abs(alpha), Math.abs(beta)));
        stated = Math.max(stated, oneElectronError(i, k));
      }
    }
    if (!given.isSpinSummed()) {
      findings.add(
          new Finding(
              "contraction", "contraction: block against block", blocks, 0.0, false, required));
    }
    if (!given.oneElectron().isEmpty()) {
      require("contraction_dm1", "contraction: against the file's 1-RDM", stated, 0);
    }
  }

  private double oneElectronError(int i, int k) {
    List<double[]> one = given.oneElectron();
    if (one.isEmpty()) {
      return 0;
    }
    int side = given.arrays().get(0).side();
    double alpha = one.get(0)[given.index(i, 0) * side + given.index(k, 0)] - density.alpha(i, k);
    if (one.size() == 1 && !given.hasSpinOrbitals()) {
      return Math.abs(alpha - density.beta(i, k));
    }
    double beta =
        one.get(one.size() - 1)[given.index(i, 1) * side + given.index(k, 1)] - density.beta(i, k);
    return given.isSpinSummed()
        ? Math.abs(alpha + beta)
        : Math.max(Math.abs(alpha), Math.abs(beta));
  }

  /**
   * Tests ⟨S²⟩ against S(S + 1) of the lowest spin, if that is asked for. Otherwise a spin-summed
   * 2-RDM must only reach that value.
   */
  private void spin(Demands demands) {
    double least = Math.max(Math.abs(given.statedMs2()), given.electrons() % 2) / 2.0;
    // Spin blocks meet this bound through G, but the average over orientations hides M from G.
    boolean bounded = given.isSpinSummed() && least > 0;
    findings.add(
        new Finding(
            "s2",
            "<S^2>",
            given.spinSquared(),
            demands.lowestSpin() || bounded ? (Double) (least * (least + 1)) : null,
            !demands.lowestSpin(),
            demands.lowestSpin() || (bounded && demands.conditions() != ConditionSet.PAPER)));
  }

  private void borders(LowestEigenvalues lowest) {
    int spinOrbitals = 2 * density.orbitals();
    Border border =
        new Border(
            beyondOne(lowest.of(Condition.P), given.electrons()),
            beyondOne(lowest.of(Condition.Q), spinOrbitals - given.electrons()));
    findings.add(Finding.remark("eps_e_minus_1", "eps_E - 1", border.particle()));
    findings.add(Finding.remark("eps_a_minus_1", "eps_A - 1", border.hole()));
    findings.add(Finding.remark("eps_minus_1", "eps - 1", border.nearest()));
  }

  /** Eq. 51b from the normalised identity; negative outside the set. */
  private @Nullable Double beyondOne(@Nullable Double lowest, int particles) {
    return lowest == null || particles < 2
        ? null
        : Border.beyondOne(
            lowest
                * Combinatorics.binomial(2 * density.orbitals(), 2)
                / Combinatorics.binomial(particles, 2));
  }

  private void require(String name, String label, double value, double target) {
    findings.add(new Finding(name, label, value, target, false, true));
  }
}
