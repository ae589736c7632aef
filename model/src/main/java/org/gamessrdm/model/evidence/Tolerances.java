package org.gamessrdm.model.evidence;

/**
 * Every tolerance that decides a status. Energies are in hartree.
 *
 * <p>A check allows for the digits printed, and for how far our Hamiltonian can be from GAMESS's.
 * That distance is called the perturbation: it turns a root by perturbation / gap, where the gap is
 * to the next root of the same spin and symmetry.
 */
public final class Tolerances {
  /** How near our energy must be to the printed one. Roots nearer than this are one level. */
  public static final double ENERGY = 2e-6;

  /** The most that the rounding of printed numbers is ever allowed to explain. */
  public static final double WIDEST_ENERGY = 5e-5;

  /** GAMESS prints S to 0.01, from a vector that is converged to about as much in S. */
  public static final double SPIN = 0.03;

  /** The weight that a state may have outside its irrep. */
  public static final double OTHER_IRREPS = 1e-3;

  /** The error of a vector that GAMESS has converged by its defaults. */
  public static final double CONVERGED_VECTOR = 1e-6;

  /** A printed vector with a larger error is replaced by our own solution. */
  public static final double LOW_PRECISION = 10 * CONVERGED_VECTOR;

  /** The length of Hc − Ec for a vector that another program has converged. */
  public static final double RESIDUAL = 1e-3;

  /** Orbitals that are further from orthonormal belong to another geometry or basis. */
  public static final double ORTHONORMAL = 1e-2;

  /** Orbitals of six decimals leave the integrals that their labels forbid far below this. */
  public static final double FORBIDDEN_INTEGRAL = 1e-4;

  /**
   * What is taken for round-off where nothing claims a symmetry. Dropping such integrals moves no
   * number that we report.
   */
  public static final double ROUND_OFF = 1e-9;

  /** Two listings of one set of orbitals differ by no more than this in a coefficient. */
  public static final double SAME_ORBITALS = 2e-6;

  /** The weight that a printed orbital may have outside a space that it is said to lie in. */
  public static final double SAME_SPAN = 1e-6;

  /**
   * How near a root over fitted integrals must be to its printed gap. Two electrons that change
   * their orbitals feel the rounding of four orbital energies.
   */
  public static final double INFERRED_GAP = 2e-4;

  /** How far the Fock matrix of fitted integrals may be from the printed orbital energies. */
  public static final double INFERRED_FOCK = 2e-4;

  /** The most that the error of a fit is ever allowed to explain in a printed coefficient. */
  public static final double INFERRED_COEFFICIENT = 4e-4;

  /** A vector that a fit leaves more uncertain than this is not inferred. */
  public static final double INFERRED_VECTOR = 2e-3;

  /** The share of a degenerate state that its printed coefficients may leave open. */
  public static final double OPEN_WEIGHT = 1e-4;

  /** How far the determinants that a table leaves out may lie above their state. */
  public static final double HIGHEST_EXCITATION = 100;

  /** How far off a printed coefficient may be, if its state lies far from all others. */
  private static final double COEFFICIENT = 1e-4;

  /** The residual at which GAMESS ends a CI, and the gradient at which it ends an MCSCF. */
  private static final double CONVERGED = 2e-5;

  /** The residual to allow for in a run that did not converge, and yet gave the energy. */
  private static final double UNCONVERGED = 2e-3;

  private Tolerances() {}

  /**
   * The energy of a root that the orbitals were not optimised for is first order in their error,
   * with a gradient of a few hartree.
   *
   * @param orbitalError the largest element of |CᵀSC − 1|, which shows the rounding of orbitals,
   *     basis and geometry together
   * @param potentialError what the rounding of core potentials can do to the energy
   */
  public static double energy(double orbitalError, double potentialError) {
    return Math.min(WIDEST_ENERGY, Math.max(ENERGY, 3 * orbitalError + potentialError));
  }

  /** How far the Hamiltonian of a printed vector may be from one that we rebuild. */
  public static double perturbation(boolean converged, double rounding) {
    return (converged ? CONVERGED : UNCONVERGED) + rounding;
  }

  /** How far GAMESS's vector may be from our root, in a coefficient. */
  public static double vector(double perturbation, double gap) {
    return Math.min(1, COEFFICIENT + perturbation / gap);
  }

  /** An element of the 1-RDM, which is quadratic in the vector and counts both spins. */
  public static double density(double vector, int decimals) {
    return 2 * vector + Math.pow(10, -decimals);
  }

  /**
   * The kinetic or the two-electron energy. Neither is stationary, so they follow the orbitals'
   * error in proportion to their size.
   */
  public static double energyComponent(double vector, double orbitalError, double printed) {
    return 2 * vector + (orbitalError + ENERGY) * Math.abs(printed);
  }

  /** A component of the dipole, in debye: an electron that moves by 2 bohr changes it by 5. */
  public static double dipole(double vector, double orbitalError) {
    return 5 * vector + 100 * orbitalError;
  }

  /**
   * An atom's Mulliken population.
   *
   * @param lever the largest element of an atom's share of the overlap, which a diffuse basis takes
   *     far beyond 1
   */
  public static double population(double vector, double orbitalError, double lever, int decimals) {
    return Math.max(1, lever) * (4 * vector + 100 * orbitalError) + Math.pow(10, -decimals);
  }
}
