package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.converters.export.Derived;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Computes for an export what the dataset does not hold. */
final class StateDerivation implements Derived {

  /** How far integrals from a printed basis may be from GAMESS's own. */
  private static final double SAME_INTEGRALS = 1e-5;

  private final Job job;
  private final CiState state;
  private final ActiveSpace space;
  private final double budget;
  private final Context context;
  private boolean sought;
  private @Nullable OrbitalSet orbitals;

  /** Integrals that would take more than {@code budget} seconds are not computed. */
  StateDerivation(Job job, CiState state, double budget, Context context) {
    this.job = job;
    this.state = state;
    this.space = job.dataset().space();
    this.budget = budget;
    this.context = context;
  }

  @Override
  public DensityMatrices density() {
    return job.density(state);
  }

  @Override
  public @Nullable OrbitalSet orbitals() {
    if (!sought) {
      sought = true;
      orbitals = orthonormalOrbitals();
    }
    return orbitals;
  }

  private @Nullable OrbitalSet orthonormalOrbitals() {
    Molecule molecule = job.dataset().molecule();
    OrbitalSet set = molecule.ciOrbitals().orElse(null);
    Basis basis = molecule.basis();
    Geometry geometry = molecule.geometry();
    int count = space.core() + space.orbitals();
    if (!state.hasIntegrals()
        || set == null
        || basis == null
        || geometry == null
        || set.count() < count
        || set.functions() != basis.functions()
        || basis.hasShellsAboveG()) {
      return null;
    }
    Orthonormal result = Orthonormal.of(set, count, OneElectron.overlap(basis, geometry));
    return result.deviation() < Tolerances.ORTHONORMAL ? result.orbitals() : null;
  }

  @Override
  public List<NaturalOrbital> naturalOrbitals() {
    return NaturalOrbitals.of(density(), job.dataset().symmetry());
  }

  /** Computed from the basis, and kept only if folding it gives the state's integrals back. */
  @Override
  public @Nullable Hamiltonian unfolded() {
    OrbitalSet set = orbitals();
    Integrals integrals = job.dataset().integralsOf(state);
    if (set == null || integrals == null) {
      return null;
    }
    Basis basis = requireNonNull(job.dataset().molecule().basis());
    Geometry geometry = requireNonNull(job.dataset().molecule().geometry());
    if (ActiveHamiltonian.estimateSeconds(basis, geometry, 0, set.count()) > budget) {
      return null;
    }
    Hamiltonian whole;
    try {
      whole =
          ActiveHamiltonian.of(
                  basis, geometry, set, 0, set.count(), context.workers(), context.progress())
              .hamiltonian();
    } catch (TooLargeException noRoom) {
      return null;
    }
    Hamiltonian folded = FrozenCore.fold(whole, space.core(), space.orbitals());
    Hamiltonian known = integrals.hamiltonian();
    double energy = Representability.energy(density(), folded);
    Double printed = state.energyPrinted();
    double expected =
        printed != null && Judge.hasVectorAndIntegrals(state)
            ? printed
            : Representability.energy(density(), known);
    boolean sameEnergy = Math.abs(energy - expected) <= state.evidence().energyTolerance();
    return sameEnergy
            && near(folded.oneElectron(), known.oneElectron())
            && near(folded.twoElectron(), known.twoElectron())
        ? whole
        : null;
  }

  private static boolean near(double[] left, double[] right) {
    return IntStream.range(0, left.length)
        .allMatch(at -> Math.abs(left[at] - right[at]) < SAME_INTEGRALS);
  }
}
