package org.gamessrdm.api;

import java.util.OptionalDouble;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.workflow.Job;
import org.jspecify.annotations.Nullable;

/** One state. Look at its {@link #status} before any figure. Energies are total, in hartree. */
public final class AnalyzedState {
  private final Job job;
  private final StateResult result;

  AnalyzedState(Job job, StateResult result) {
    this.job = job;
    this.result = result;
  }

  /** GAMESS's number for it, from 1. */
  public int number() {
    return result.state().number();
  }

  /** {@code verified}, {@code unchecked}, {@code truncated}, {@code mismatch} or {@code solved}. */
  public String status() {
    return result.verdict().status().label();
  }

  /** Why the status is what it is, and what to do about it; may be empty. */
  public String note() {
    return result.verdict().note();
  }

  /** The energy that GAMESS printed. */
  public OptionalDouble energyPrinted() {
    return optional(result.state().energyPrinted());
  }

  /** The energy of the 2-RDM; empty without integrals. */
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

  /** The spin-summed 1-RDM over the active orbitals: [p][q] is Σ ⟨a†_pσ a_qσ⟩. */
  public double[][] oneRdm() {
    DensityMatrices density = job.density(result.state());
    int m = density.orbitals();
    double[][] matrix = new double[m][m];
    for (int p = 0; p < m; p++) {
      for (int q = 0; q < m; q++) {
        matrix[p][q] = density.alpha(p, q) + density.beta(p, q);
      }
    }
    return matrix;
  }

  /** The spin-summed 2-RDM in chemists' order: [p][q][r][s] is Σ ⟨a†_pσ a†_rτ a_sτ a_qσ⟩. */
  public double[][][][] twoRdm() {
    DensityMatrices density = job.density(result.state());
    int m = density.orbitals();
    double[][][][] tensor = new double[m][m][m][m];
    for (int p = 0; p < m; p++) {
      for (int q = 0; q < m; q++) {
        for (int r = 0; r < m; r++) {
          for (int s = 0; s < m; s++) {
            tensor[p][q][r][s] =
                density.alphaAlpha(p, r, q, s)
                    + density.betaBeta(p, r, q, s)
                    + density.alphaBeta(p, r, q, s)
                    + density.alphaBeta(r, p, s, q);
          }
        }
      }
    }
    return tensor;
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
