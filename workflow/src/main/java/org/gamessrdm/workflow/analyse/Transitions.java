package org.gamessrdm.workflow.analyse;

import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.analysis.states.TransitionOrbitals;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.Transition;
import org.gamessrdm.workflow.analyse.EnergyLevels.Entry;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/**
 * Transition densities between two states, and the natural transition orbitals of an excitation.
 */
public final class Transitions {
  private Transitions() {}

  /**
   * The natural transition orbitals that lead to a recovered state. They are null unless the state
   * that it is excited from is at hand, and moving one electron leads from there to it.
   */
  public static @Nullable Transition orbitals(RecoveredCi ci, int state, Workers workers) {
    Entry upper = new Entry(ci, state);
    Entry lower = new EnergyLevels(List.of(ci)).start(upper);
    TransitionDensity density = lower == null ? null : density(lower, upper, workers);
    if (lower == null || density == null) {
      return null;
    }
    List<Transition.Pair> pairs =
        TransitionOrbitals.of(
            density,
            lower.multiplicity(),
            upper.multiplicity(),
            TotalSpin.projection(upper.state().vector()));
    return pairs.isEmpty() ? null : new Transition(lower.number(), pairs);
  }

  /** The first chosen state that light can reach, or else the first excited one, or the first. */
  public static RecoveredState firstExcited(RecoveredCi ci) {
    EnergyLevels levels = new EnergyLevels(List.of(ci));
    RecoveredState excited = null;
    for (RecoveredState state : ci.states()) {
      Entry upper = new Entry(ci, state.number());
      Entry lower = levels.start(upper);
      if (lower != null && !lower.differsInSpin(upper)) {
        return state;
      }
      excited = excited == null && lower != null ? state : excited;
    }
    return excited == null ? ci.states().get(0) : excited;
  }

  /**
   * Over the orbitals of the upper state. It is null unless the lower state has a whole vector that
   * can be written over those.
   */
  static @Nullable TransitionDensity density(Entry lower, Entry upper, Workers workers) {
    CiVector start = vector(lower, upper);
    return start == null ? null : TransitionDensity.between(start, upper.state().vector(), workers);
  }

  /** The lower state's whole vector over the orbitals of the upper state, if it can be had. */
  static @Nullable CiVector vector(Entry lower, Entry upper) {
    CiVector start = null;
    if (lower.isReference()) {
      start = closedShell(upper.ci().dataset().space());
    } else if (lower.hasVector() && lower.state().hasIntegrals() == upper.state().hasIntegrals()) {
      start = lower.state().vector();
      if (!lower.ci().equals(upper.ci())) {
        start = CiOrbitals.carried(start, lower.ci().dataset(), upper.ci().dataset()).orElse(null);
      }
    }
    return start;
  }

  private static CiVector closedShell(ActiveSpace space) {
    CiVectorBuilder builder = new CiVectorBuilder(space);
    builder.add(
        StringTable.stringOf(space.orbitals(), IntStream.range(0, space.alpha()).toArray()),
        StringTable.stringOf(space.orbitals(), IntStream.range(0, space.beta()).toArray()),
        1);
    return builder.build();
  }
}
