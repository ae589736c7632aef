package org.gamessrdm.model.evidence;

/** Every tolerance that decides a status. Energies are in hartree. */
public final class Tolerances {
  /** How near our energy must be to the printed one. */
  public static final double ENERGY = 2e-6;

  /** The most that the rounding of printed numbers is ever allowed to explain. */
  public static final double WIDEST_ENERGY = 5e-5;

  /** The error of a vector that GAMESS has converged by its defaults. */
  public static final double CONVERGED_VECTOR = 1e-6;

  /** A printed vector with a larger error is replaced by our own solution. */
  public static final double LOW_PRECISION = 10 * CONVERGED_VECTOR;

  private Tolerances() {}
}
