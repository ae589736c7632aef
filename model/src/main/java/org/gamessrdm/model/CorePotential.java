package org.gamessrdm.model;

import java.util.List;
import java.util.stream.Stream;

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

  /** A potential from its {@link #channels}. */
  public static CorePotential of(
      int atom, String name, int coreElectrons, List<List<Term>> channels, double rounding) {
    List<List<Term>> semilocal = List.copyOf(channels.subList(1, channels.size()));
    return new CorePotential(atom, name, coreElectrons, channels.get(0), semilocal, rounding);
  }

  /** Its parts in GAMESS's order: the local one, and then the semilocal ones. */
  public List<List<Term>> channels() {
    return Stream.concat(Stream.of(local), semilocal.stream()).toList();
  }

  /** Whether it is on one of so many atoms, and its integrals exist. */
  public boolean isSound(int atoms) {
    return atom >= 0
        && atom < atoms
        && coreElectrons >= 0
        && rounding >= 0
        && semilocal.size() <= HIGHEST_L
        && channels().stream().flatMap(List::stream).allMatch(Term::isSound);
  }

  /** This potential on another atom. */
  public CorePotential on(int other) {
    return new CorePotential(other, name, coreElectrons, local, semilocal, rounding);
  }
}
