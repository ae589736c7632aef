package org.gamessrdm.workflow.analyse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.workflow.analyse.EnergyLevels.Entry;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/** Dipole moments and oscillator strengths. Each is null without the orbitals or a whole vector. */
final class Dipoles {
  private final EnergyLevels levels;
  private final Workers workers;
  private final Map<RecoveredCi, Optional<DipoleOperator>> operators = new HashMap<>();
  private final Map<List<Entry>, Optional<Double>> strengths = new HashMap<>();

  Dipoles(EnergyLevels levels, Workers workers) {
    this.levels = levels;
    this.workers = workers;
  }

  @Nullable Double debye(Entry state) {
    Entry located = overOrbitals(state);
    DipoleOperator operator = operator(located);
    return operator == null ? null : operator.debye(located.ci().oneRdm(located.state()));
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
    List<Entry> level = levels.levelOf(state);
    if (ground.isEmpty() || level.isEmpty() || ground.contains(state) || !state.hasVector()) {
      return null;
    } else if (state.differsInSpin(ground.get(0))) {
      return 0.0;
    }
    double sum = 0;
    for (Entry lower : ground) {
      for (Entry upper : level) {
        Double strength = strength(lower, upper);
        if (strength == null) {
          return null;
        }
        sum += strength;
      }
    }
    return sum / ground.size();
  }

  private @Nullable Double strength(Entry lower, Entry upper) {
    Double excitation = levels.excitation(upper);
    if (excitation == null || !upper.hasVector()) {
      return null;
    } else if (upper.differsInSpin(lower) || excitation == 0) {
      return 0.0;
    }
    return strengths
        .computeIfAbsent(List.of(lower, upper), pair -> computed(lower, upper, excitation))
        .orElse(null);
  }

  private Optional<Double> computed(Entry lower, Entry upper, double excitation) {
    DipoleOperator operator = operator(overOrbitals(upper));
    TransitionDensity density =
        operator == null
            ? null
            : Transitions.density(overOrbitals(lower), overOrbitals(upper), workers);
    return operator == null || density == null
        ? Optional.empty()
        : Optional.of(operator.oscillatorStrength(density, excitation));
  }

  private static Entry overOrbitals(Entry state) {
    return new Entry(state.ci().overOrbitals(), state.number());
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
