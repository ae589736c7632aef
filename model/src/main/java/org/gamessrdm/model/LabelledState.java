package org.gamessrdm.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the heading of a state says of it. */
public interface LabelledState {
  /** How far 2S may be from a whole number in a pure spin state; GAMESS prints S to 0.01. */
  double PURE_SPIN = 0.03;

  int number();

  /** S, if known. */
  @Nullable Double spin();

  /** The irrep's label, if known. */
  @Nullable String symmetry();

  /** 2S + 1; null if the spin is unknown or mixed. */
  default @Nullable Integer multiplicity() {
    Double spin = spin();
    return spin != null && Math.abs(2 * spin - Math.rint(2 * spin)) < PURE_SPIN
        ? (int) Math.rint(2 * spin) + 1
        : null;
  }

  /** Those of some states that have one of these numbers. */
  static <S extends LabelledState> List<S> numbered(List<S> states, Set<Integer> numbers) {
    return states.stream().filter(state -> numbers.contains(state.number())).toList();
  }

  static Set<Integer> numbers(List<? extends LabelledState> states) {
    return states.stream()
        .map(LabelledState::number)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
