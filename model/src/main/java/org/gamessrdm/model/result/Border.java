package org.gamessrdm.model.result;

import org.jspecify.annotations.Nullable;

/**
 * ε − 1 along the ray from the centre through t₂ (Eq. 51b). Null where there is no such border.
 *
 * @param particle to the border of ℰ
 * @param hole to the border of A⁻¹ℰ
 */
public record Border(@Nullable Double particle, @Nullable Double hole) {
  /** How near to 1 the ratio x must be for a matrix to count as the centre itself. */
  private static final double AT_CENTRE = 1e-11;

  /**
   * ε − 1 from x, the least ratio of an eigenvalue to the centre's; null at the centre. Subtracting
   * 1 from ε would lose every digit.
   */
  public static @Nullable Double beyondOne(double x) {
    return x > 1 - AT_CENTRE ? null : x / (1 - x);
  }

  /** ε − 1 to the nearer of the two borders. */
  public @Nullable Double nearest() {
    if (particle == null || hole == null) {
      return particle == null ? hole : particle;
    }
    return Math.min(particle, hole);
  }
}
