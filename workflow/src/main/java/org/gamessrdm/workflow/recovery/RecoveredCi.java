package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** The states of one CI, which share their orbitals and integrals. Each is judged once, here. */
public final class RecoveredCi {
  private final Dataset dataset;
  private final List<RecoveredState> recovered;
  private final Densities densities;
  private final boolean mayFindOrbitals;
  private final @Nullable RecoveredCi overOrbitals;

  /**
   * Judges the states.
   *
   * @param all the chosen states, and those that were recovered for their sake
   */
  public RecoveredCi(
      Dataset all, Set<Integer> chosen, Densities densities, boolean mayFindOrbitals) {
    this.densities = densities;
    this.mayFindOrbitals = mayFindOrbitals;
    overOrbitals = null;
    recovered =
        all.states().stream()
            .map(state -> judged(all, TotalSpin.labelled(state), densities))
            .toList();
    dataset =
        all.withStates(
            recovered.stream()
                .map(RecoveredState::state)
                .filter(state -> chosen.contains(state.number()))
                .toList());
  }

  private RecoveredCi(RecoveredCi plain, RecoveredCi overOrbitals) {
    this.overOrbitals = overOrbitals;
    densities = plain.densities;
    mayFindOrbitals = false;
    dataset = plain.dataset;
    recovered = plain.recovered;
  }

  private RecoveredCi(RecoveredCi all, StateFilter filter) {
    overOrbitals = all.overOrbitals == null ? null : all.overOrbitals.choosing(filter);
    densities = all.densities;
    mayFindOrbitals = all.mayFindOrbitals;
    dataset = all.dataset.withStates(all.dataset.states().stream().filter(filter::keeps).toList());
    recovered = all.recovered;
  }

  /** This CI with only those of its chosen states that a filter keeps. */
  public RecoveredCi choosing(StateFilter filter) {
    return new RecoveredCi(this, filter);
  }

  /** Adds the same states as they are over orbitals that a search has found. */
  RecoveredCi withOrbitals(Dataset found) {
    Set<Integer> chosen =
        dataset.states().stream().map(CiState::number).collect(Collectors.toSet());
    return new RecoveredCi(this, new RecoveredCi(found, chosen, densities, false));
  }

  public Densities densities() {
    return densities;
  }

  private static RecoveredState judged(Dataset dataset, CiState state, Densities densities) {
    Integrals integrals = state.isInferred() ? null : dataset.integralsOf(state);
    Double energy = integrals == null ? null : densities.energy(state.vector(), integrals);
    return new RecoveredState(
        state, energy, Judge.verdict(dataset, state, energy), Judge.checks(dataset, state, energy));
  }

  /** The molecule, the integrals and the chosen states. Its list names all states of the CI. */
  public Dataset dataset() {
    return dataset;
  }

  /**
   * The dataset's integrals, with those that a large CIS did without. These are computed now.
   *
   * @throws org.gamessrdm.model.TooLargeException if they do not fit
   */
  public @Nullable Integrals allIntegrals() {
    Integrals held = dataset.integrals();
    return held == null || held.hamiltonian().isComplete()
        ? held
        : RebuiltIntegrals.into(dataset, dataset.space().orbitals(), densities.context())
            .integrals();
  }

  /** The chosen states, in the log's order. */
  public List<RecoveredState> states() {
    return dataset.states().stream().map(state -> requireNonNull(state(state.number()))).toList();
  }

  /**
   * The chosen states, and those that were recovered for their sake: see {@link Wants#lowerStates}.
   */
  public List<RecoveredState> withLowerStates() {
    return recovered;
  }

  /** A chosen or a lower state; null if it was not recovered. */
  public @Nullable RecoveredState state(int number) {
    return recovered.stream().filter(state -> state.number() == number).findAny().orElse(null);
  }

  /** The 1-RDM of a state alone, which any heap can hold. */
  public DensityMatrices oneRdm(CiState state) {
    return densities.oneRdm(state.vector());
  }

  /** The density matrices of a state, with the 2-RDM. */
  public DensityMatrices density(CiState state) {
    return densities.of(state.vector());
  }

  /**
   * These states over orbitals that are known. That is this very CI, unless {@link Wants#orbitals}
   * started a search that found them; the integrals are then rebuilt from those orbitals.
   */
  public RecoveredCi overOrbitals() {
    return requireNonNullElse(overOrbitals, this);
  }

  /** Whether the orbitals are unknown, and {@link Wants#orbitals} would search for them. */
  public boolean mayFindOrbitals() {
    return mayFindOrbitals;
  }
}
