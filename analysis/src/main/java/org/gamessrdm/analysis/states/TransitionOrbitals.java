package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.dataset.Transition;
import org.jspecify.annotations.Nullable;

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
   * so the weights of a pure single excitation from a closed shell sum to 1. Where a state has no
   * one spin, the larger of the two is taken.
   *
   * @param from the multiplicity of the lower state; null for a mixture of spins
   * @param to the multiplicity of the upper state, likewise
   * @param projection |M_S| of both vectors. The weights are those of M_S = S of the lower spin
   */
  public static List<Transition.Pair> of(
      TransitionDensity density, @Nullable Integer from, @Nullable Integer to, double projection) {
    int m = density.orbitals();
    boolean sameSpin =
        from == null || to == null ? Dot.of(density.alpha(), density.beta()) >= 0 : from.equals(to);
    double scale = 1;
    if (from != null && to != null && !sameSpin) {
      // By Wigner and Eckart, α − β between spins S and S + 1 goes as √((S + 1)² − M²).
      double higher = (Math.min(from, to) + 1) / 2.0;
      scale = (2 * higher - 1) / (higher * higher - projection * projection);
    }
    double factor = Math.sqrt(scale / 2);
    return of(Matrix.of(m, m, sameSpin ? density::total : density::spin).scaleRows(p -> factor));
  }

  /** The pairs of any such matrix, such as that of one spin. */
  public static List<Transition.Pair> of(Matrix matrix) {
    Matrix.Spectrum holes = matrix.times(matrix.transposed()).spectrum();
    double[] weights = holes.values();
    Matrix particles =
        matrix.transposed().times(holes.vectors()).scaleColumns(n -> 1 / Math.sqrt(weights[n]));
    List<Transition.Pair> pairs = new ArrayList<>();
    for (int n = weights.length - 1; n >= 0 && weights[n] >= LEAST_WEIGHT; n--) {
      pairs.add(new Transition.Pair(weights[n], holes.vectors().column(n), particles.column(n)));
    }
    return pairs;
  }
}
