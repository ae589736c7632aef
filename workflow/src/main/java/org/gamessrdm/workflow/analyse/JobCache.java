package org.gamessrdm.workflow.analyse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/** What several parts of one job's analysis need. Each is found once. */
final class JobCache {
  final EnergyLevels levels;
  final Workers workers;
  private final Map<RecoveredCi, Optional<Shapes>> shapes = new HashMap<>();

  JobCache(List<RecoveredCi> run, Workers workers) {
    levels = new EnergyLevels(run);
    this.workers = workers;
  }

  /** Null unless some whole vector of the CI has known orbitals. */
  @Nullable Shapes shapes(RecoveredCi ci) {
    return shapes.computeIfAbsent(ci, key -> Shapes.of(ci.overOrbitals(), workers)).orElse(null);
  }

  /** Null unless this state's whole vector has known orbitals. */
  @Nullable Shapes shapes(Eigenstate state) {
    return state.isPlaced() ? shapes(state.ci()) : null;
  }

  /**
   * The transition density, over the orbitals of the upper state. It is null unless the lower state
   * has a whole vector that can be written over those.
   *
   * @param highest whether two states of one spin are taken with M_S = S, which matters only where
   *     α and β are told apart
   */
  @Nullable TransitionDensity transition(Eigenstate lower, Eigenstate upper, boolean highest) {
    Integer own = upper.multiplicity();
    Integer spin = highest && Objects.equals(lower.multiplicity(), own) ? own : null;
    CiVector start = lower.overOrbitals().vectorOver(upper.overOrbitals());
    return start == null
        ? null
        : TransitionDensity.between(
            TotalSpin.highestProjection(start, spin),
            TotalSpin.highestProjection(upper.placedVector(), spin),
            workers);
  }
}
