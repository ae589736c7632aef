package org.gamessrdm.model;

import java.util.List;

/**
 * The effective core potential of one atom: V = U(r) + Σ_l U_l(r) Σ_m |lm⟩⟨lm|, about its nucleus.
 * The attraction of the remaining nuclear charge is no part of it.
 *
 * @param atom its place in the {@link Geometry}, from 0
 * @param name as the log prints it, such as SBKJC-49
 * @param coreElectrons how many it replaces (ZCORE); 0 for one that only softens a nucleus
 * @param local the terms of U, which GAMESS lists first, under L = LMAX
 * @param semilocal the terms of U_l for l from 0 to LMAX − 1
 * @param rounding the most by which a coefficient or an exponent may differ from the one that the
 *     job used; 0 if they have all the digits of its input
 */
public record CorePotential(
    int atom,
    String name,
    int coreElectrons,
    List<Term> local,
    List<List<Term>> semilocal,
    double rounding) {

  /** Far past the LMAX and the N that GAMESS allows, so that a larger number is damaged. */
  public static final int HIGHEST_L = 8;

  private static final int HIGHEST_N = 12;

  /** coefficient × r^(n − 2) × exp(−exponent r²), in atomic units; n is GAMESS's N, from 0. */
  public record Term(double coefficient, int n, double exponent) {
    /** Whether its integrals exist. A coefficient of zero marks an unused term. */
    public boolean isSound() {
      return n >= 0
          && n <= HIGHEST_N
          && Double.isFinite(coefficient + exponent)
          && (exponent > 0 || coefficient == 0);
    }
  }

  /** Whether it is on one of so many atoms, and its integrals exist. */
  public boolean isSound(int atoms) {
    return atom >= 0
        && atom < atoms
        && coreElectrons >= 0
        && rounding >= 0
        && semilocal.size() <= HIGHEST_L
        && local.stream().allMatch(Term::isSound)
        && semilocal.stream().flatMap(List::stream).allMatch(Term::isSound);
  }

  /** This potential on another atom. */
  public CorePotential on(int other) {
    return new CorePotential(other, name, coreElectrons, local, semilocal, rounding);
  }
}
