package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.DipoleTransition;
import org.gamessrdm.workflow.analyse.EnergyLevels.Entry;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/** Dipole moments and oscillator strengths. Each is null without the orbitals or a whole vector. */
final class Dipoles {
  private final EnergyLevels levels;
  private final Workers workers;
  private final Map<RecoveredCi, Optional<DipoleOperator>> operators = new HashMap<>();
  private final Map<List<Entry>, Optional<double[]>> moments = new HashMap<>();
  private final Map<Entry, DipoleOperator.Singles> singles = new HashMap<>();

  Dipoles(EnergyLevels levels, Workers workers) {
    this.levels = levels;
    this.workers = workers;
  }

  @Nullable Double debye(Entry state) {
    double[] moment = moment(state, state);
    return moment == null ? null : Units.DEBYE_PER_AU * Vector3.length(moment);
  }

  /** From the job's zero, for which it is null. */
  @Nullable Double oscillatorStrength(Entry state) {
    List<Entry> ground = levels.ground();
    return ground.isEmpty() || ground.get(0).equals(state) ? null : strength(ground.get(0), state);
  }

  /**
   * Summed over the state's level and averaged over the lowest, which makes it the same for any
   * choice of their members. It is null for the lowest level.
   */
  @Nullable Double levelOscillatorStrength(Entry state) {
    List<Entry> ground = levels.ground();
    if (ground.isEmpty() || ground.contains(state) || !state.hasVector()) {
      return null;
    }
    return levelStrength(ground, levels.levelOf(state));
  }

  private @Nullable Double levelStrength(List<Entry> from, List<Entry> to) {
    if (from.isEmpty() || to.isEmpty()) {
      return null;
    } else if (from.get(0).differsInSpin(to.get(0))) {
      return 0.0;
    }
    double sum = 0;
    for (Entry lower : from) {
      for (Entry upper : to) {
        Double strength = strength(lower, upper);
        if (strength == null) {
          return null;
        }
        sum += strength;
      }
    }
    return sum / from.size();
  }

  private @Nullable Double strength(Entry lower, Entry upper) {
    Double gap = levels.gap(lower, upper);
    if (gap == null || !upper.hasVector()) {
      return null;
    } else if (upper.differsInSpin(lower) || gap == 0) {
      return 0.0;
    }
    double[] moment = moment(lower, upper);
    return moment == null ? null : DipoleOperator.oscillatorStrength(moment, gap);
  }

  /** The transitions to a CI's chosen states, from those of some states that lie lower. */
  List<DipoleTransition> transitions(List<Entry> starts, RecoveredCi ci) {
    List<DipoleTransition> found = new ArrayList<>();
    for (Entry lower : starts) {
      for (Entry upper : EnergyLevels.chosen(ci)) {
        Double gap = levels.gap(lower, upper);
        double[] moment =
            gap != null && levels.isBelow(lower, upper) && !lower.differsInSpin(upper)
                ? moment(lower, upper)
                : null;
        if (gap != null && moment != null) {
          found.add(
              new DipoleTransition(
                  lower.ci().dataset().source().block(),
                  lower.number(),
                  upper.number(),
                  Units.EV_PER_HARTREE * gap,
                  moment,
                  DipoleOperator.oscillatorStrength(moment, gap),
                  levelStrength(
                      lower.isReference() ? List.of(lower) : levels.levelOf(lower),
                      levels.levelOf(upper))));
        }
      }
    }
    return found;
  }

  /** ⟨lower|μ|upper⟩ in e·bohr. */
  double @Nullable [] moment(Entry lower, Entry upper) {
    return moments
        .computeIfAbsent(
            List.of(lower, upper),
            pair -> Optional.ofNullable(computed(lower.overOrbitals(), upper.overOrbitals())))
        .orElse(null);
  }

  private double @Nullable [] computed(Entry lower, Entry upper) {
    DipoleOperator operator = operator(upper);
    if (operator == null) {
      return null;
    } else if (lower.equals(upper)) {
      return operator.moment(upper.ci().oneRdm(upper.state()));
    }
    if (upper.isSingles()) {
      return lower.isReference()
          ? singles(upper, operator).fromReference()
          : operator(lower) == null
              ? null
              : singles(lower, operator).moment(singles(upper, operator));
    }
    TransitionDensity density = Transitions.density(lower, upper, workers);
    return density == null ? null : operator.moment(density);
  }

  private DipoleOperator.Singles singles(Entry state, DipoleOperator operator) {
    return singles.computeIfAbsent(
        state,
        key ->
            operator.singles(
                requireNonNull(
                    Transitions.density(requireNonNull(levels.start(key)), key, workers)),
                key.ci().dataset().space().alpha()));
  }

  private @Nullable DipoleOperator operator(Entry state) {
    return state.hasVector() && state.state().hasIntegrals()
        ? operators.computeIfAbsent(state.ci(), ci -> operator(ci.dataset())).orElse(null)
        : null;
  }

  private static Optional<DipoleOperator> operator(Dataset dataset) {
    return CiOrbitals.of(dataset)
        .map(
            orbitals ->
                new DipoleOperator(
                    dataset.molecule().system().orElseThrow(), orbitals, dataset.space()));
  }
}
