package org.gamessrdm.model.dataset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.log.SpinOrbit;
import org.jspecify.annotations.Nullable;

/**
 * All the states of a block, chosen or not, in the log's order. It says what an excitation starts
 * from, so that a state's numbers do not depend on which others are analysed with it.
 *
 * @param roots all the energies that a perturbation theory gave on top of the block
 * @param completeSpace whether the CI is known to span all determinants of its active space
 * @param spinOrbit what a TRANSITN run makes of these states, with those of its other CIs
 */
public record StateList(
    List<ListedState> states,
    List<PerturbedEnergy> roots,
    boolean completeSpace,
    List<SpinOrbit> spinOrbit) {
  public static final StateList UNKNOWN = new StateList(List.of());

  /** Members of a degenerate level are this close, and the first of them counts as the lowest. */
  private static final double SAME_LEVEL = 1e-7;

  /** The list of a block of which only the states are known. */
  public StateList(List<ListedState> states) {
    this(states, List.of(), false, List.of());
  }

  /** What perturbation theory makes of a state's energy; null if no root belongs to the state. */
  public @Nullable PerturbedEnergy perturbed(int state) {
    return roots.stream()
        .filter(root -> Objects.equals(root.state(), state))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  /** An MCSCF's weights by state number; empty if this is no MCSCF or they are not known. */
  public Map<Integer, Double> averaged() {
    Map<Integer, Double> weights = new TreeMap<>();
    for (ListedState state : states) {
      Double weight = state.averagingWeight();
      if (weight != null && weight > 0) {
        weights.put(state.number(), weight);
      }
    }
    return weights;
  }

  /**
   * Some states, with all that their figures refer to: the other members of their levels, the
   * lowest level of their spins, the states that an MCSCF averages, and any state that lies at the
   * zero.
   *
   * @param zero the lowest energy of the run, which may be that of another CI
   */
  public Set<Integer> withRelated(Set<Integer> chosen, double zero, int electrons) {
    List<Double> levels = new ArrayList<>(List.of(zero));
    for (ListedState state : states) {
      if (chosen.contains(state.number())) {
        levels.add(state.energy());
        levels.add(requireNonNull(lowest(state.spin(), electrons)).energy());
      }
    }
    Set<Integer> all = new TreeSet<>(chosen);
    all.addAll(chosen.isEmpty() ? Set.of() : averaged().keySet());
    states.stream()
        .filter(
            state ->
                levels.stream()
                    .anyMatch(level -> Math.abs(state.energy() - level) < Tolerances.ENERGY))
        .forEach(state -> all.add(state.number()));
    return all;
  }

  public @Nullable ListedState numbered(int number) {
    return states.stream().filter(state -> state.number() == number).findFirst().orElse(null);
  }

  public @Nullable ListedState lowest() {
    ListedState lowest = null;
    for (ListedState state : states) {
      lowest = lowest == null || state.energy() < lowest.energy() - SAME_LEVEL ? state : lowest;
    }
    return lowest;
  }

  /** The lowest whose S is nearest to the same allowed value, given the electrons' parity. */
  public @Nullable ListedState lowest(@Nullable Double spin, int electrons) {
    Long wanted = nearest(spin, electrons);
    return new StateList(
            states.stream()
                .filter(s -> Objects.equals(nearest(s.spin(), electrons), wanted))
                .toList())
        .lowest();
  }

  private static @Nullable Long nearest(@Nullable Double spin, int electrons) {
    return spin == null ? null : Math.round(spin - electrons % 2 / 2.0);
  }
}
