package org.gamessrdm.analysis.recovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds the orbital signs under which our roots have the printed coefficients. */
final class SignSearch {
  /** A smaller coefficient may have its sign from rounding. */
  private static final double TELLING = 1e-5;

  /** With more orbitals, only one at a time is flipped on trial. */
  private static final int MAX_FOR_PAIRS = 20;

  private SignSearch() {}

  /** The orbitals to flip. */
  static BitSet of(List<Comparison> states, int orbitals) {
    List<Comparison> usable =
        states.stream()
            .filter(one -> one.level().isDegenerate() || one.sameSizes() == one.rows().size())
            .toList();
    BitSet signs =
        solve(usable.stream().filter(one -> !one.level().isDegenerate()).toList(), orbitals);
    return improved(signs, usable, orbitals);
  }

  /**
   * Each determinant gives one linear equation over GF(2), in the signs of its open shells and the
   * sign of its state. Of equations that conflict, those of larger coefficients win.
   */
  private static BitSet solve(List<Comparison> states, int orbitals) {
    // Bit 0 is the right-hand side; then come the orbitals, and last the states.
    record Equation(BitSet bits, double size) {}
    List<Equation> equations = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      for (Comparison.Determinant row : states.get(state).rows()) {
        BitSet bits = new BitSet();
        bits.set(0, row.printed() * row.roots()[0] < 0);
        row.openShells().stream().forEach(orbital -> bits.set(1 + orbital));
        bits.set(1 + orbitals + state);
        equations.add(
            new Equation(bits, Math.min(Math.abs(row.printed()), Math.abs(row.roots()[0]))));
      }
    }
    equations.removeIf(equation -> equation.size() < TELLING);
    equations.sort(Comparator.comparingDouble(equation -> -equation.size()));
    BitSet[] byPivot = new BitSet[1 + orbitals + states.size()];
    for (Equation equation : equations) {
      BitSet bits = equation.bits();
      while (bits.length() > 1 && byPivot[bits.length() - 1] != null) {
        bits.xor(byPivot[bits.length() - 1]);
      }
      if (bits.length() > 1) {
        byPivot[bits.length() - 1] = bits;
      }
    }
    BitSet known = new BitSet();
    known.set(0);
    for (int pivot = 1; pivot <= orbitals; pivot++) {
      if (byPivot[pivot] != null) {
        byPivot[pivot].and(known);
        known.set(pivot, byPivot[pivot].cardinality() % 2 == 1);
      }
    }
    return known.get(1, 1 + orbitals);
  }

  /** A degenerate level gives no equations, so its signs are found by trial. */
  private static BitSet improved(BitSet signs, List<Comparison> states, int orbitals) {
    if (states.stream()
        .allMatch(one -> !one.level().isDegenerate() || one.agrees(one.fit(signs)))) {
      return signs;
    }
    BitSet best = signs;
    double least = misfit(signs, states) - TELLING * TELLING;
    for (int i = 0; i < orbitals; i++) {
      for (int j = orbitals <= MAX_FOR_PAIRS ? 0 : i; j <= i; j++) {
        BitSet trial = new BitSet();
        trial.set(i);
        trial.set(j);
        trial.xor(signs);
        double misfit = misfit(trial, states);
        if (misfit < least) {
          least = misfit;
          best = trial;
        }
      }
    }
    return best.equals(signs) ? signs : improved(best, states, orbitals);
  }

  private static double misfit(BitSet signs, List<Comparison> states) {
    return states.stream().mapToDouble(state -> state.fit(signs).squares()).sum();
  }
}
