package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.Set;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.entanglement.Entanglement;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.ActiveSpaceUse;
import org.gamessrdm.analysis.states.Characters;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.result.CostlyProperty;
import org.gamessrdm.model.result.IdleOrbitals;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateResult;
import org.jspecify.annotations.Nullable;

/** Adds to Panin's analysis what a chemist's tables need, state by state. */
final class StateAnalysis {
  /**
   * The seconds that the mutual information may take unasked: a tenth of the least that a job
   * takes, and of what reading and contracting take for each determinant.
   */
  private static final double SPARE = 0.01;

  private static final double SPARE_EACH = 6e-8;

  /** With the lower states, and over known orbitals if those may be sought. */
  private final Job job;

  private final Set<CostlyProperty> leftOut = EnumSet.noneOf(CostlyProperty.class);
  private final Dataset dataset;
  private final Workers workers;
  private final boolean all;
  private final Transitions transitions;
  private final ActiveSpaceUse use;
  private boolean sound = true;
  private boolean sought;
  private @Nullable DipoleOperator dipole;

  /** With {@code all}, nothing is left out for its cost. */
  StateAnalysis(Job chosen, boolean all) {
    job = all ? chosen.withLowerStates().withOrbitals() : chosen;
    this.all = all;
    dataset = chosen.dataset();
    workers = job.context().workers();
    transitions = new Transitions(job);
    use = new ActiveSpaceUse(dataset.space().orbitals());
  }

  StateResult complete(StateResult result, DensityMatrices density) {
    CiState state = result.state();
    boolean trusted = result.verdict().status().describesState();
    sound &= trusted;
    use.add(density);
    ListedState own = transitions.listed(state);
    ListedState lowest = transitions.lowest();
    CiState located = requireNonNull(job.state(state.number()));
    DipoleOperator operator = trusted && located.hasIntegrals() ? dipole(located) : null;
    if (!all && result.verdict().status() == Status.VERIFIED && job.mayFindOrbitals()) {
      leftOut.add(CostlyProperty.DIPOLES);
    }
    StateProperties properties =
        new StateProperties(
            own == null ? null : own.energy(),
            own == null || lowest == null
                ? null
                : Units.EV_PER_HARTREE * Math.max(0, own.energy() - lowest.energy()),
            operator == null || own == null ? null : oscillatorStrength(operator, located, own),
            operator == null ? null : operator.debye(job.density(located)),
            Characters.unpairedElectrons(result.figures().occupations()),
            Characters.configurations(state.vector()),
            own == null ? null : own.averagingWeight());
    return result.with(properties, entropies(state.vector(), density));
  }

  /** Of the states that were completed; null unless each vector is its state's. */
  @Nullable IdleOrbitals idle() {
    return sound ? use.idle() : null;
  }

  Set<CostlyProperty> leftOut() {
    return leftOut;
  }

  private @Nullable Double oscillatorStrength(
      DipoleOperator operator, CiState state, ListedState own) {
    ListedState lower = transitions.lowestOfSpin(own);
    if (!all && lower != null && !transitions.holds(lower)) {
      leftOut.add(CostlyProperty.OSCILLATOR_STRENGTHS);
    }
    TransitionDensity density =
        lower == null || lower.number() == own.number() ? null : transitions.density(lower, state);
    return lower == null || density == null
        ? null
        : operator.oscillatorStrength(density, Math.max(0, own.energy() - lower.energy()));
  }

  private @Nullable DipoleOperator dipole(CiState state) {
    if (!sought) {
      sought = true;
      OrbitalSet orbitals = new StateDerivation(job, state, 0, job.context()).orbitals();
      dipole =
          orbitals == null
              ? null
              : new DipoleOperator(
                  dataset.molecule().system().orElseThrow(), orbitals, dataset.space());
    }
    return dipole;
  }

  private OrbitalEntropies entropies(CiVector vector, DensityMatrices density) {
    Entanglement entanglement = new Entanglement(vector, density, dataset.symmetry());
    CostEstimate cost = entanglement.cost();
    boolean cheap =
        cost.seconds() <= SPARE + SPARE_EACH * vector.size() && Memory.fits(4 * cost.bytes());
    if (!all && !cheap) {
      leftOut.add(CostlyProperty.MUTUAL_INFORMATION);
    }
    return new OrbitalEntropies(
        entanglement.entropies(), all || cheap ? entanglement.mutualInformation(workers) : null);
  }
}
