package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.result.DipoleTransition;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/** Dipole moments and oscillator strengths. Each is null without the orbitals or a whole vector. */
final class Dipoles {
  private final EnergyLevels levels;
  private final JobCache cache;
  private final Map<List<Eigenstate>, Optional<double[]>> moments = new HashMap<>();
  private final Map<Eigenstate, DipoleOperator.Singles> singles = new HashMap<>();

  Dipoles(JobCache cache) {
    this.cache = cache;
    levels = cache.levels;
  }

  @Nullable Double debye(Eigenstate state) {
    double[] moment = moment(state, state);
    return moment == null ? null : Units.DEBYE_PER_AU * Vector3.length(moment);
  }

  /** From the job's zero, for which it is null. */
  @Nullable Double oscillatorStrength(Eigenstate state) {
    List<Eigenstate> ground = levels.ground();
    return ground.isEmpty() || ground.get(0).equals(state) ? null : strength(ground.get(0), state);
  }

  /** From the lowest level to the state's. It is null for the lowest level itself. */
  @Nullable Double levelOscillatorStrength(Eigenstate state) {
    boolean isExcited = state.hasVector() && !levels.ground().contains(state);
    return isExcited ? levelStrength(levels.ground(), levels.levelOf(state)) : null;
  }

  private @Nullable Double levelStrength(List<Eigenstate> from, List<Eigenstate> to) {
    if (from.isEmpty() || to.isEmpty()) {
      return null;
    }
    return from.get(0).differsInSpin(to.get(0))
        ? Double.valueOf(0)
        : ofLevels(from, to, this::strength);
  }

  /**
   * The strength summed over the upper level and averaged over the lower, which makes it the same
   * for any choice of their members. It is null if that of any pair is.
   */
  static <T> @Nullable Double ofLevels(
      List<T> from, List<T> to, BiFunction<T, T, @Nullable Double> ofPair) {
    double sum = 0;
    for (T lower : from) {
      for (T upper : to) {
        Double strength = ofPair.apply(lower, upper);
        if (strength == null) {
          return null;
        }
        sum += strength;
      }
    }
    return sum / from.size();
  }

  private @Nullable Double strength(Eigenstate lower, Eigenstate upper) {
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
  List<DipoleTransition> transitions(List<Eigenstate> starts, RecoveredCi ci) {
    List<DipoleTransition> found = new ArrayList<>();
    for (Eigenstate lower : starts) {
      for (Eigenstate upper : Eigenstate.chosen(ci)) {
        Double gap = levels.gap(lower, upper);
        if (gap == null || !levels.isBelow(lower, upper) || lower.differsInSpin(upper)) {
          continue;
        }
        double[] moment = moment(lower, upper);
        if (moment != null) {
          List<Eigenstate> from = lower.isReference() ? List.of(lower) : levels.levelOf(lower);
          found.add(
              new DipoleTransition(
                  lower.ci().dataset().source().block(),
                  lower.number(),
                  upper.number(),
                  Units.EV_PER_HARTREE * gap,
                  moment,
                  DipoleOperator.oscillatorStrength(moment, gap),
                  levelStrength(from, levels.levelOf(upper))));
        }
      }
    }
    return found;
  }

  /** ⟨lower|μ|upper⟩ in e·bohr. */
  double @Nullable [] moment(Eigenstate lower, Eigenstate upper) {
    List<Eigenstate> pair = List.of(lower, upper);
    return moments
        .computeIfAbsent(pair, key -> Optional.ofNullable(computed(lower, upper)))
        .orElse(null);
  }

  private double @Nullable [] computed(Eigenstate lower, Eigenstate upper) {
    Shapes known = cache.shapes(upper);
    if (known == null) {
      return null;
    }
    DipoleOperator operator = known.dipole;
    if (lower.equals(upper)) {
      return operator.moment(upper.overOrbitals().oneRdm().total());
    } else if (!upper.isSingles()) {
      TransitionDensity density = cache.transition(lower, upper, false);
      return density == null ? null : operator.moment(density);
    } else if (lower.isReference()) {
      return singles(upper, operator).fromReference();
    }
    boolean hasStart = cache.shapes(lower) != null;
    return hasStart ? singles(lower, operator).moment(singles(upper, operator)) : null;
  }

  private DipoleOperator.Singles singles(Eigenstate state, DipoleOperator operator) {
    Eigenstate reference = new Eigenstate(state.ci(), ListedState.REFERENCE);
    int occupied = state.ci().dataset().space().alpha();
    return singles.computeIfAbsent(
        state,
        key -> operator.singles(requireNonNull(cache.transition(reference, key, false)), occupied));
  }
}
