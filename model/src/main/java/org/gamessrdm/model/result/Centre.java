package org.gamessrdm.model.result;

import org.gamessrdm.model.Combinatorics;

/** The central point from which the distance function ε is measured. */
public enum Centre {
  /** The normalised identity, Eq. 21. */
  IDENTITY,
  /** The spin-adapted analogue of the identity, Eq. 76. */
  SPIN;

  /**
   * The centre's diagonal in the αα, ββ and αβ blocks, for so many particles; for holes, its
   * image's.
   */
  public double[] diagonal(int orbitals, int alpha, int beta) {
    return new double[] {
      diagonal(orbitals, alpha, beta, 2, 0),
      diagonal(orbitals, alpha, beta, 0, 2),
      diagonal(orbitals, alpha, beta, 1, 1)
    };
  }

  /**
   * The centre's diagonal at any order, in the block whose rows name {@code a} α and {@code b} β
   * orbitals.
   */
  public double diagonal(int orbitals, int alpha, int beta, int a, int b) {
    if (this == IDENTITY) {
      return 1 / Combinatorics.binomial(2 * orbitals, a + b);
    }
    double rows = Combinatorics.binomial(orbitals, a) * Combinatorics.binomial(orbitals, b);
    return Combinatorics.binomial(alpha, a)
        * Combinatorics.binomial(beta, b)
        / Combinatorics.binomial(alpha + beta, a + b)
        / Math.max(1, rows);
  }
}
