package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.LabelledState;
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
    overOrbitals = null;
    recovered = all.states().stream().map(state -> judged(all, TotalSpin.labelled(state))).toList();
    List<CiState> states = recovered.stream().map(RecoveredState::state).toList();
    dataset = all.withStates(LabelledState.numbered(states, chosen));
    this.mayFindOrbitals = mayFindOrbitals && !verified().isEmpty();
  }

  /**
   * A CI with only those of its chosen states that a filter keeps.
   *
   * @param found the same states over orbitals that a search has found, if one has
   */
  RecoveredCi(RecoveredCi all, StateFilter filter, @Nullable RecoveredCi found) {
    densities = all.densities;
    overOrbitals = found == null ? null : new RecoveredCi(found, filter, null);
    recovered = all.recovered;
    dataset = all.dataset.withStates(all.dataset.states().stream().filter(filter::keeps).toList());
    mayFindOrbitals = all.mayFindOrbitals && found == null;
  }

  List<CiState> verified() {
    return recovered.stream()
        .filter(state -> state.verdict().status() == Status.VERIFIED)
        .map(RecoveredState::state)
        .toList();
  }

  public Densities densities() {
    return densities;
  }

  private RecoveredState judged(Dataset all, CiState state) {
    Integrals integrals = state.isInferred() ? null : all.integralsOf(state);
    Double energy =
        integrals == null ? null : densities.energy(state.vector(), integrals.hamiltonian());
    return new RecoveredState(
        state, energy, Judge.verdict(all, state, energy), Judge.checks(all, state, energy));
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
