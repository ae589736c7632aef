package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;

/**
 * Some determinants of a list, over which H is diagonalised exactly.
 *
 * @param determinants their numbers in the list, ascending
 * @param states ascending in energy
 */
record ModelSpace(int[] determinants, List<State> states) {
  /** An eigenvector, with its energy less the Hamiltonian's constant. */
  record State(double energy, double spinSquared, double[] coefficients) {
    /** Whether it is nearer to this 2S than to another. */
    boolean hasSpin(int twice) {
      return Math.abs(Math.sqrt(1 + 4 * spinSquared) - 1 - twice) < 1;
    }
  }

  /** The solution; with {@code bySpin}, degenerate states do not mix spins. */
  static ModelSpace of(int[] determinants, SlaterCondon.Matrices matrices, boolean bySpin) {
    int size = determinants.length;
    double splitting = bySpin ? Spin.SPLITTING : 0;
    double[] matrix = new double[size * size];
    int[] coupled = new int[matrix.length];
    int count = 0;
    for (int at = 0; at < matrix.length; at++) {
      matrix[at] = matrices.energy()[at] + splitting * matrices.spin()[at];
      if (matrices.spin()[at] != 0) {
        coupled[count++] = at;
      }
    }
    Eigensystem solution = Eigensolver.forOrder(size).solve(size, matrix);
    List<State> states = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      double[] c = Arrays.copyOfRange(solution.vectors(), n * size, (n + 1) * size);
      double spin = 0;
      for (int k = 0; k < count; k++) {
        spin += c[coupled[k] / size] * matrices.spin()[coupled[k]] * c[coupled[k] % size];
      }
      states.add(new State(solution.values()[n] - splitting * spin, spin, c));
    }
    states.sort(Comparator.comparingDouble(State::energy));
    return new ModelSpace(determinants, states);
  }

  /** Whether so many of the lowest states all have this 2S. */
  boolean startsWith(int twice, int count) {
    return states.stream().limit(count).allMatch(state -> state.hasSpin(twice));
  }

  /** The states of a spin, or of any. */
  List<State> ofSpin(OptionalInt twiceSpin) {
    return states.stream()
        .filter(state -> twiceSpin.isEmpty() || state.hasSpin(twiceSpin.getAsInt()))
        .toList();
  }
}
