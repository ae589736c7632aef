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

  /** coefficient × r^(n − 2) × exp(−exponent r²), in atomic units; n is GAMESS's N, from 0. */
  public record Term(double coefficient, int n, double exponent) {}

  /** The same potential on another atom. */
  public CorePotential on(int other) {
    return new CorePotential(other, name, coreElectrons, local, semilocal, rounding);
  }
}
