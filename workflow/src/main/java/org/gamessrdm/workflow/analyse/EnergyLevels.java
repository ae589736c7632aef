package org.gamessrdm.workflow.analyse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/**
 * The states of all CIs of a run, chosen or not, in levels above one zero. So no number of a state
 * depends on which others are analysed with it.
 */
final class EnergyLevels {
  /** By rising energy. The members of each are in the log's order. */
  private final List<List<Eigenstate>> levels = new ArrayList<>();

  private final List<Eigenstate> ground;

  EnergyLevels(List<RecoveredCi> run) {
    List<Eigenstate> inLog = run.stream().flatMap(ci -> Eigenstate.all(ci).stream()).toList();
    Map<Eigenstate, Double> left = new LinkedHashMap<>();
    inLog.forEach(state -> left.put(state, state.energy()));
    while (!left.isEmpty()) {
      var lowest = Collections.min(left.entrySet(), Map.Entry.comparingByValue());
      List<Eigenstate> level =
          left.entrySet().stream()
              .filter(other -> other.getValue() - lowest.getValue() < Tolerances.ENERGY)
              .map(Map.Entry::getKey)
              .filter(other -> !other.differsInSpin(lowest.getKey()))
              .toList();
      level.forEach(left::remove);
      levels.add(level);
    }
    Eigenstate reference = new Eigenstate(run.get(0), ListedState.REFERENCE);
    if (reference.isSingles()) {
      ground = reference.energy() == null ? List.of() : List.of(reference);
    } else {
      ground = levels.isEmpty() || isInDoubt(levels.get(0), inLog) ? List.of() : levels.get(0);
    }
  }

  /**
   * A confirmed state is never measured from an energy that could not be confirmed. A CI lists its
   * lowest state first, so the doubt also falls on any state that is listed before the level.
   */
  private static boolean isInDoubt(List<Eigenstate> lowest, List<Eigenstate> all) {
    Eigenstate zero = lowest.get(0);
    List<Eigenstate> tried =
        all.stream().filter(one -> one.ci().state(one.number()) != null).toList();
    List<Eigenstate> doubtful = tried.stream().filter(one -> !isConfirmed(one)).toList();
    return doubtful.size() < tried.size()
        && ((doubtful.contains(zero) && lowest.stream().noneMatch(EnergyLevels::isConfirmed))
            || doubtful.stream()
                .anyMatch(one -> one.ci().equals(zero.ci()) && one.number() < zero.number()));
  }

  private static boolean isConfirmed(Eigenstate state) {
    RecoveredState own = state.ci().state(state.number());
    return own != null && state.hasVector() && own.verdict().status() != Status.UNCHECKED;
  }

  /** The level that excitations start from, with the zero first; empty if it is not trusted. */
  List<Eigenstate> ground() {
    return ground;
  }

  @Nullable Double zeroEnergy() {
    return ground.isEmpty() ? null : ground.get(0).energy();
  }

  /** The state and its degenerate partners of the same spin; empty if they are not known. */
  List<Eigenstate> levelOf(Eigenstate state) {
    return levels.stream().filter(level -> level.contains(state)).findAny().orElse(List.of());
  }

  /**
   * The state that an excitation's orbitals start from. In CIS that is the SCF determinant, and
   * otherwise the lowest state of this spin, or else of any. It is null in the lowest level, whose
   * members are no excitations of each other.
   */
  @Nullable Eigenstate start(Eigenstate upper) {
    if (upper.isSingles()) {
      return new Eigenstate(upper.ci(), ListedState.REFERENCE);
    }
    List<Eigenstate> lower =
        levels.stream()
            .takeWhile(level -> !level.contains(upper))
            .map(level -> level.get(0))
            .toList();
    return lower.stream()
        .filter(state -> !state.differsInSpin(upper))
        .findFirst()
        .orElse(lower.isEmpty() ? null : lower.get(0));
  }

  /** The number of the state's level, from 1. */
  @Nullable Integer number(Eigenstate state) {
    int place = levels.indexOf(levelOf(state));
    return place < 0 ? null : place + 1;
  }

  /** In eV. Only a root of CIS can lie below its zero, where the SCF solution is unstable. */
  @Nullable Double excitationEv(Eigenstate state) {
    Double gap = ground.isEmpty() ? null : gap(ground.get(0), state);
    return gap == null
        ? null
        : Units.EV_PER_HARTREE * (ground.get(0).isReference() ? gap : Math.max(0, gap));
  }

  /** From one state to another, in hartree; 0 within a level. */
  @Nullable Double gap(Eigenstate lower, Eigenstate upper) {
    Double from = lower.energy();
    Double to = upper.energy();
    if (from == null || to == null) {
      return null;
    }
    return levelOf(lower).contains(upper) ? 0 : to - from;
  }

  /** By level, and within one by the log's order. The SCF determinant of CIS comes first. */
  boolean isBelow(Eigenstate lower, Eigenstate upper) {
    List<Eigenstate> level = levelOf(lower);
    return level.contains(upper)
        ? level.indexOf(lower) < level.indexOf(upper)
        : levels.indexOf(level) < levels.indexOf(levelOf(upper));
  }
}
