package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.orbitals.PrintedTables;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.converters.export.Derived;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Expansion;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.dataset.Transition;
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
  private final Context context;
  private final double budget;
  private boolean sought;
  private @Nullable OrbitalSet orbitals;
  private @Nullable Transition transition;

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
  public @Nullable Double energy() {
    return state.hasIntegrals() ? Representability.energy(density(), hamiltonian()) : null;
  }

  @Override
  public List<NaturalOrbital> naturalOrbitals() {
    return NaturalOrbitals.of(density(), job.dataset().symmetry());
  }

  @Override
  public @Nullable Transition transition() {
    if (transition == null) {
      transition = new Transitions(job).orbitals(state);
    }
    return transition;
  }

  @Override
  public @Nullable OrbitalSet orbitals() {
    if (!sought) {
      sought = true;
      orbitals = findOrbitals();
    }
    return orbitals;
  }

  private @Nullable OrbitalSet findOrbitals() {
    MolecularSystem system = job.dataset().molecule().system().orElse(null);
    if (!state.hasIntegrals() || system == null || system.basis().hasShellsAboveG()) {
      return null;
    }
    OrbitalSet own = job.dataset().molecule().ciOrbitals().orElse(null);
    int count = space.core() + space.orbitals();
    if (own == null || own.count() < count || own.functions() != system.basis().functions()) {
      return null;
    }
    Orthonormal result = Orthonormal.of(own, count, overlap());
    return result.deviation() < Tolerances.ORTHONORMAL ? result.orbitals() : null;
  }

  @Override
  public @Nullable Expansion overPrintedOrbitals() {
    OrbitalSet own = orbitals();
    return own == null
        ? null
        : new PrintedTables(job.dataset().molecule().orbitalSets(), space, overlap())
            .expand(state.vector(), own)
            .orElse(null);
  }

  /** Computed from the basis, and kept only if folding it gives the state's integrals back. */
  @Override
  public @Nullable Hamiltonian unfolded() {
    OrbitalSet set = orbitals();
    if (set == null || ActiveHamiltonian.cost(system(), 0, set.count()).seconds() > budget) {
      return null;
    }
    Hamiltonian whole;
    try {
      whole =
          ActiveHamiltonian.of(system(), set, 0, set.count(), context.workers(), context.progress())
              .hamiltonian();
    } catch (TooLargeException noRoom) {
      return null;
    }
    Hamiltonian folded = FrozenCore.fold(whole, space.core(), space.orbitals());
    Hamiltonian known = hamiltonian();
    Double printed = state.energyPrinted();
    double expected =
        printed != null && Judge.hasVectorAndIntegrals(state) ? printed : requireNonNull(energy());
    double error = Representability.energy(density(), folded) - expected;
    return Math.abs(error) <= state.evidence().energyTolerance()
            && near(folded.oneElectron(), known.oneElectron())
            && near(folded.twoElectron(), known.twoElectron())
        ? whole
        : null;
  }

  private static boolean near(double[] left, double[] right) {
    return IntStream.range(0, left.length)
        .allMatch(at -> Math.abs(left[at] - right[at]) < SAME_INTEGRALS);
  }

  private Hamiltonian hamiltonian() {
    Integrals integrals = requireNonNull(job.dataset().integralsOf(state));
    return integrals.hamiltonian();
  }

  private MolecularSystem system() {
    return job.dataset().molecule().system().orElseThrow();
  }

  private SymmetricMatrix overlap() {
    return OneElectron.overlap(system());
  }
}
