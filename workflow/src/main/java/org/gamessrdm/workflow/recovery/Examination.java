package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gamessrdm.analysis.recovery.Level;
import org.gamessrdm.analysis.recovery.StateChecks;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PrintedProperty;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/**
 * Holds whole vectors against all that their log prints, the energy and the coefficients aside.
 *
 * @param candidate null if they have no integrals
 */
record Examination(
    ReadCi ci,
    ActiveSpace space,
    @Nullable Candidate candidate,
    @Nullable OrbitalSymmetry labels,
    Densities densities) {
  /**
   * A state to examine.
   *
   * @param error how far GAMESS's vector may be from it, in a coefficient; 1 if it may be any
   *     member of a level
   * @param asRead whether it is GAMESS's vector, and so over the CI's own orbitals
   */
  record Entry(CiState state, double error, boolean asRead) {
    static Entry asRead(CiState state, ReadCi ci) {
      double unconverged = Tolerances.vector(Tolerances.perturbation(ci.converged(), 0), 1);
      return new Entry(state, state.wavefunction().error() + unconverged, true);
    }

    /** GAMESS may have solved the CI once more for a property, and found the root elsewhere. */
    Entry near(Level level) {
      return new Entry(state, Math.max(error, level.tolerance()), asRead);
    }
  }

  /** The states with their outcomes, by number. */
  Map<Integer, CiState> of(Collection<Entry> entries) {
    Map<Integer, StateChecks> subjects = new TreeMap<>();
    Map<Integer, CiState> examined = new TreeMap<>();
    OrbitalSymmetry fitting = entries.isEmpty() ? null : fittingLabels();
    for (Entry entry : entries) {
      CiState state = entry.state;
      CiVector vector = state.vector();
      // The energy comes first, so that one contraction of a large state serves all its checks.
      double energy =
          candidate == null ? Double.NaN : densities.energy(vector, candidate.rebuilt());
      if (entry.error < 1 && !ci.properties().isEmpty()) {
        SymmetricMatrix density = densities.oneRdm(vector).total();
        subjects.put(state.number(), new StateChecks(density, energy, entry.error, entry.asRead));
      }
      Double spin = state.spin();
      if (spin != null) {
        state = checked(state, StateChecks.spin(densities.spinSquared(vector), spin));
      }
      Integer confined = ci.setup().stateIrrep();
      Integer irrep = confined != null || fitting == null ? confined : ReadCi.irrep(state, fitting);
      if (fitting != null && irrep != null) {
        state = checked(state, StateChecks.symmetry(vector, fitting, irrep));
      }
      examined.put(state.number(), state);
    }
    StateChecks.Setting setting = setting();
    for (PrintedProperty property : ci.properties()) {
      // A property of an average counts for all its states, and needs them all.
      Set<Integer> states = property.weights().keySet();
      if (subjects.keySet().containsAll(states) && !wasFittedTo(property)) {
        StateChecks average =
            StateChecks.of(property.weights(), n -> requireNonNull(subjects.get(n)));
        CheckOutcome outcome = average.check(property, setting);
        examined.replaceAll(
            (n, one) -> outcome != null && states.contains(n) ? checked(one, outcome) : one);
      }
    }
    return examined;
  }

  private static CiState checked(CiState state, CheckOutcome outcome) {
    return state.with(state.evidence().with(List.of(outcome)));
  }

  /**
   * The kinetic energy, the dipole and the populations follow from the 1-RDM. A fit has seen that,
   * so they cannot confirm it.
   */
  private boolean wasFittedTo(PrintedProperty property) {
    return isFitted()
        && (property instanceof PrintedProperty.KineticEnergy
            || property instanceof PrintedProperty.Populations
            || property instanceof PrintedProperty.Dipole);
  }

  private boolean isFitted() {
    return candidate != null && candidate.inference() != null;
  }

  private @Nullable OrbitalSymmetry fittingLabels() {
    return labels != null
            && labels.group() != PointGroup.C1
            && candidate != null
            && labels.fits(candidate.integrals().hamiltonian(), Tolerances.FORBIDDEN_INTEGRAL)
        ? labels
        : null;
  }

  /** The molecule and its orbitals; null unless we can compute the operators that GAMESS used. */
  private StateChecks.@Nullable Setting setting() {
    MolecularSystem system = ci.dataset().molecule().system().orElse(null);
    OrbitalSet orbitals = candidate == null ? null : candidate.orbitals();
    return candidate == null
            || system == null
            || orbitals == null
            || !(system.unmodelled().isEmpty() || isFitted())
            || system.basis().hasShellsAboveG()
            || orbitals.functions() != system.basis().functions()
            || orbitals.count() < space.core() + space.orbitals()
        ? null
        : new StateChecks.Setting(system, orbitals, space, candidate.orbitalError());
  }
}
