package org.gamessrdm.api;

import java.util.List;
import java.util.OptionalDouble;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.Job;
import org.jspecify.annotations.Nullable;

/** A state with the results of its analysis. */
public final class AnalyzedState extends State {
  private final StateResult result;

  AnalyzedState(Job job, StateResult result) {
    super(job, result.state());
    this.result = result;
  }

  /** The total energy of the 2-RDM; empty without integrals. */
  public OptionalDouble energy() {
    Energies energies = result.figures().energies();
    return optional(energies == null ? null : energies.state());
  }

  /** ⟨S²⟩. */
  public double spinSquared() {
    return result.figures().spinSquared();
  }

  /** ε − 1 to the nearer border (Eq. 51b of Panin's paper); empty if there is no border. */
  public OptionalDouble epsilonMinusOne() {
    return optional(result.figures().border().nearest());
  }

  /** The spin-summed natural occupations of the active orbitals, descending. */
  public double[] occupations() {
    return result.figures().occupations().clone();
  }

  /** The same as {@code density().oneRdm()}. */
  public double[][] oneRdm() {
    return density().oneRdm();
  }

  /** The same as {@code density().twoRdm()}. */
  public double[][][][] twoRdm() {
    return density().twoRdm();
  }

  /** Eigenvalues, ascending, of a spin block of t₂, the 2-RDM of trace 1; none without pairs. */
  public double[] particleSpectrum(SpinBlock block) {
    return spectrum(result.figures().particle(), block);
  }

  /** The same of A t₂, the two-hole density matrix of trace 1. */
  public double[] holeSpectrum(SpinBlock block) {
    return spectrum(result.figures().hole(), block);
  }

  /** Its rows of {@code checks.csv}: how it compares with what the log prints. */
  public List<Check> checks() {
    return result.checks().stream()
        .map(
            outcome ->
                new Check(
                    outcome.check().label(),
                    outcome.deviation(),
                    outcome.tolerance(),
                    outcome.passed()))
        .toList();
  }

  @Override
  Verdict verdict() {
    return result.verdict();
  }

  private static double[] spectrum(@Nullable Spectra spectra, SpinBlock block) {
    if (spectra == null) {
      return new double[0];
    }
    return switch (block) {
      case ALPHA_ALPHA -> spectra.alphaAlpha().clone();
      case ALPHA_BETA -> spectra.alphaBeta().clone();
      case BETA_BETA -> spectra.betaBeta().clone();
    };
  }
}
