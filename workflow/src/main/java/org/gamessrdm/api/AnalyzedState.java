package org.gamessrdm.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.model.result.StateProperty;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/** A state with the results of its analysis. */
public final class AnalyzedState extends State {
  private final StateResult result;
  private final Row row;

  AnalyzedState(RecoveredCi ci, StateResult result, Row row) {
    super(ci, result.state(), result.verdict());
    this.result = result;
    this.row = row;
  }

  /** Its columns of {@code summary.csv} and {@code states.csv}, which hold all its properties. */
  public Row row() {
    return row;
  }

  /** The total energy of the 2-RDM; empty without integrals. */
  public OptionalDouble energy() {
    return optional(result.figures().energy());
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

  /** In eV, above the job's lowest state; in CIS, above the SCF determinant. */
  public OptionalDouble excitationEv() {
    return optional(result.properties().get(StateProperty.EXCITATION_EV));
  }

  /** The wavelength of that excitation; empty for the lowest level. */
  public OptionalDouble wavelengthNm() {
    return optional(result.properties().get(StateProperty.WAVELENGTH_NM));
  }

  /** Of that excitation: 0 for another spin; empty for the lowest state, or without orbitals. */
  public OptionalDouble oscillatorStrength() {
    return optional(result.properties().get(StateProperty.OSCILLATOR_STRENGTH));
  }

  /** The length of the dipole moment about the centre of mass; empty without orbitals. */
  public OptionalDouble dipoleDebye() {
    return optional(result.properties().get(StateProperty.DIPOLE_DEBYE));
  }

  /** Σ n²(2 − n)² over the natural occupations. */
  public double unpairedElectrons() {
    return requireNonNull(result.properties().get(StateProperty.UNPAIRED_ELECTRONS));
  }

  /** The leading configurations, by falling weight. */
  public List<Configuration> configurations() {
    return List.copyOf(result.properties().configurations());
  }

  /** Its weight in the MCSCF, 0 if it had none; empty if there was no MCSCF or it is not known. */
  public OptionalDouble averagingWeight() {
    return optional(result.properties().get(StateProperty.AVERAGING_WEIGHT));
  }

  /**
   * The entropy of each natural orbital for M = S, in the order of {@link #occupations}; none if
   * the 2-RDM was too large.
   */
  public double[] entropies() {
    OrbitalEntropies entropies = result.entropies();
    return entropies == null ? new double[0] : entropies.single().clone();
  }

  /**
   * s_i + s_j − s_ij of the natural orbitals. A large space needs {@link Options#allProperties}.
   */
  public Optional<double[][]> mutualInformation() {
    return Optional.ofNullable(result.mutualInformation()).map(SymmetricMatrix::rows);
  }

  /** The spin-summed 1-RDM of {@link #density}. */
  public double[][] oneRdm() {
    return density().oneRdm();
  }

  /** The spin-summed 2-RDM of {@link #density}. */
  public double[][][][] twoRdm() {
    return density().twoRdm();
  }

  /** Eigenvalues, ascending, of a spin block of t₂, the 2-RDM of trace 1; none without pairs. */
  public double[] particleSpectrum(SpinBlock block) {
    return spectrum(result.figures().particle(), block);
  }

  /** Eigenvalues, ascending, of a spin block of A t₂, the two-hole matrix of trace 1. */
  public double[] holeSpectrum(SpinBlock block) {
    return spectrum(result.figures().hole(), block);
  }

  /** Its rows of {@code checks.csv}: how it compares with what the log prints. */
  public List<Check> checks() {
    return List.copyOf(result.checks());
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
