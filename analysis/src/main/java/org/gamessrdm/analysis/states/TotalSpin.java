package org.gamessrdm.analysis.states;

import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.dataset.CiState;
import org.jspecify.annotations.Nullable;

/**
 * Whether a state has one total spin, and its member with M_S = S.
 *
 * <p>⟨S²⟩ alone does not tell: two parts of singlet and one of quintet give a triplet's 2. Its
 * variance does. With w = S₊c for a unit vector c, where S₊ = Σ a†_pα a_pβ,
 *
 * <pre>
 * ⟨S²⟩     = M(M + 1) + |w|²
 * variance = |S₊w|² + 2(M + 1)|w|² − |w|⁴
 * </pre>
 */
public final class TotalSpin {
  /** How far ⟨S²⟩ may be from S(S + 1). In a singlet, 0.1 % of triplet gives this much. */
  private static final double MEAN_ERROR = 2e-3;

  /**
   * The variance that counts as none; over 99 % of such a state has one spin. The triplet of a
   * spin-flip CIS has some 0.04, from determinants whose spin partners the method leaves out.
   */
  private static final double NO_VARIANCE = 0.05;

  private TotalSpin() {}

  /**
   * The state with the spin of its vector, or with none if that is a mixture which its label hides.
   * A truncated vector proves nothing, and a state labelled S = |M_S| has no lower spin to mix
   * with.
   */
  public static CiState labelled(CiState state) {
    Double label = state.spin();
    if (!state.wavefunction().isWhole() || (label != null && label == projection(state.vector()))) {
      return state;
    }
    Double spin = of(state.vector());
    return spin == null && state.multiplicity() == null ? state : state.withSpin(spin);
  }

  /** S; null for a mixture of spins. */
  public static @Nullable Double of(CiVector vector) {
    double m = projection(vector);
    CiVector raised = SpinRaising.of(vector);
    double once = raised.weight() / vector.weight();
    double mean = m * (m + 1) + once;
    double spin = m + Math.rint(Math.sqrt(0.25 + mean) - 0.5 - m);
    if (Math.abs(mean - spin * (spin + 1)) > MEAN_ERROR) {
      return null;
    }
    double twice = SpinRaising.of(raised).weight() / vector.weight();
    return twice + 2 * (m + 1) * once - once * once < NO_VARIANCE ? spin : null;
  }

  /**
   * The state's member with |M_S| = S, not normalised. That is its own vector if it has no one
   * spin, or if what is left of a truncated vector holds none of it.
   */
  public static CiVector highestProjection(CiState state) {
    return highestProjection(state.vector(), state.multiplicity());
  }

  /** The member with |M_S| = S of a vector of this multiplicity, which is null for a mixture. */
  public static CiVector highestProjection(CiVector given, @Nullable Integer multiplicity) {
    CiVector vector = given;
    while (multiplicity != null && vector.size() > 0 && 2 * projection(vector) + 2 < multiplicity) {
      vector = SpinRaising.of(vector);
    }
    return vector.size() > 0 ? vector : given;
  }

  /** ⟨S²⟩ of the renormalised vector. */
  public static double squared(CiVector vector) {
    double m = projection(vector);
    return m * (m + 1) + SpinRaising.of(vector).weight() / vector.weight();
  }

  /** |M_S|. */
  public static double projection(CiVector vector) {
    return Math.abs(vector.alpha().electrons() - vector.beta().electrons()) / 2.0;
  }
}
