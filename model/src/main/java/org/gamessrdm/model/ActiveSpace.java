package org.gamessrdm.model;

import java.util.Locale;

/**
 * The sizes of a CI problem.
 *
 * @param core doubly occupied orbitals below the active ones
 * @param orbitals active orbitals, the paper's m
 * @param alpha active α electrons
 * @param beta active β electrons
 */
public record ActiveSpace(int core, int orbitals, int alpha, int beta) {
  /** The most core or active orbitals that any reader accepts. */
  public static final int MAX_ORBITALS = 4096;

  public ActiveSpace {
    if (core < 0
        || core > MAX_ORBITALS
        || orbitals < 1
        || orbitals > MAX_ORBITALS
        || Math.min(alpha, beta) < 0
        || Math.max(alpha, beta) > orbitals) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%d core and %d active orbitals (at most %d each) with %d alpha and %d beta electrons"
                  + " are no active space",
              core,
              orbitals,
              MAX_ORBITALS,
              alpha,
              beta));
    }
  }

  /** Active electrons, the paper's p. */
  public int electrons() {
    return alpha + beta;
  }

  /** The electrons in an active orbital, from 0, when the lowest ones are filled. */
  public int aufbau(int orbital) {
    return (orbital < alpha ? 1 : 0) + (orbital < beta ? 1 : 0);
  }

  /** Determinants in the complete space, before symmetry. */
  public double determinants() {
    return Combinatorics.binomial(orbitals, alpha) * Combinatorics.binomial(orbitals, beta);
  }
}
