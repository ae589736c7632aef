package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.model.dataset.Transition;

/**
 * Natural transition orbitals (Martin, J. Chem. Phys. 118, 4775): the singular vectors of T(p,q) =
 * ⟨lower| a†_p a_q |upper⟩, whose p is the hole and whose q is the particle.
 */
public final class TransitionOrbitals {
  /** Pairs of less weight are noise, with no definite shape. */
  private static final double LEAST_WEIGHT = 1e-10;

  private TransitionOrbitals() {}

  /**
   * The pairs, by falling weight. T is (α ± β)/√2, with the minus between states of different spin,
   * so the weights of a pure single excitation from a closed shell sum to 1.
   */
  public static List<Transition.Pair> of(TransitionDensity density, boolean sameSpin) {
    int m = density.orbitals();
    double[] matrix = new double[m * m];
    Arrays.setAll(
        matrix,
        at ->
            (sameSpin ? density.total(at / m, at % m) : density.spin(at / m, at % m))
                / Math.sqrt(2));
    double[] gram = new double[m * m];
    Arrays.setAll(gram, at -> Dot.of(matrix, at / m * m, matrix, at % m * m, m));
    Eigensystem holes = Eigensolver.forOrder(m).solve(m, gram);
    List<Transition.Pair> pairs = new ArrayList<>();
    for (int n = m - 1; n >= 0 && holes.values()[n] >= LEAST_WEIGHT; n--) {
      double[] hole = Arrays.copyOfRange(holes.vectors(), n * m, (n + 1) * m);
      double singular = Math.sqrt(holes.values()[n]);
      double[] particle = new double[m];
      for (int at = 0; at < matrix.length; at++) {
        particle[at % m] += hole[at / m] * matrix[at] / singular;
      }
      pairs.add(new Transition.Pair(holes.values()[n], hole, particle));
    }
    return pairs;
  }
}
