package org.gamessrdm.analysis.cost;

/** The seconds that each kind of work takes, fitted to runs on one core of an AMD Zen 5. */
public final class Rates {
  /** Loading a step's classes, and compiling its vector kernels. */
  public static final double STARTING = 0.05;

  public static final double COMPILING_VECTORS = 0.5;

  /** A floating-point operation of a matrix product, in the scalar and the vector kernels. */
  public static final double SCALAR = 1.2e-10;

  public static final double VECTOR = 2e-11;

  /** One of a diagonalisation in Java, or of other loops that are not tiled for the registers. */
  public static final double UNTILED = 5e-10;

  /** One of H·c over a complete space, and the most that short rows make of it. */
  public static final double SIGMA = 3e-11;

  public static final double SPARSE_SIGMA = 1.5e-9;

  /** One of H·c with at most two electrons in many external orbitals. */
  public static final double EXTERNAL_SIGMA = 5e-11;

  /** One of a diagonalisation by LAPACK. */
  public static final double LAPACK = 7e-11;

  /** The passes that one step of Davidson's method makes over one number of its subspace. */
  public static final double SUBSPACE = 2.5e-9;

  /** Finding the group of one string, and one addition at a scattered place. */
  public static final double GROUPING = 1.5e-8;

  public static final double SCATTERING = 1.5e-9;

  /** One primitive integral's Boys function, and a multiplication in the integral kernels. */
  public static final double BOYS_FUNCTION = 8e-9;

  public static final double INTEGRAL_SCALAR = 6e-10;
  public static final double INTEGRAL_VECTOR = 2.2e-10;

  /** One element of H, by the rules of Slater and Condon. */
  public static final double SLATER_CONDON = 1e-7;

  private Rates() {}

  /** The eigenvalues of a symmetric matrix, in 4n³/3 operations. */
  public static double eigenvalues(double order) {
    return UNTILED * 4 * order * order * order / 3;
  }
}
