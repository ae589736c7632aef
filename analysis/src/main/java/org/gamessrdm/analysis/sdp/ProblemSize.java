package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import org.gamessrdm.analysis.conditions.SpinBlock;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.TooLargeException;

/**
 * Roughly how large a semidefinite program will be, before it is set up, and what it will cost.
 *
 * @param variables the elements of the density matrices that symmetry leaves free
 * @param elements those of all diagonal blocks
 * @param cubedOrders summed over the diagonal blocks
 */
record ProblemSize(
    String what, int orbitals, double variables, double elements, double cubedOrders) {
  /**
   * The size of the search over a domain.
   *
   * @throws TooLargeException if it has too many orbitals
   */
  static ProblemSize of(Domain domain) {
    int m = domain.orbitals();
    String what = "the conditions " + domain.conditions() + " in " + m + " orbitals";
    if (m > Long.SIZE) {
      throw new TooLargeException(
          what
              + " are past the limit of "
              + Long.SIZE
              + " orbitals; choose a smaller active space");
    }
    double[] share = new double[8];
    Arrays.stream(domain.irreps()).forEach(irrep -> share[irrep] += 1.0 / m);
    // The chance that four orbitals have a totally symmetric product.
    double symmetric = 0;
    for (int n = 0; n < 8 * 8 * 8; n++) {
      symmetric +=
          share[n & 7] * share[n >> 3 & 7] * share[n >> 6] * share[(n ^ n >> 3 ^ n >> 6) & 7];
    }
    boolean singlet = domain.spin() == Domain.Spin.SINGLET;
    double elements = 0;
    double cubes = 0;
    for (Condition condition : domain.conditions().matrices()) {
      double order = SpinBlock.largestOrder(condition, m);
      elements += symmetric * order * order * (singlet ? 0.4 : 1.2);
      cubes += symmetric * symmetric * Math.pow(order, 3) * (singlet ? 0.3 : 1.6);
    }
    return new ProblemSize(
        what, m, symmetric * Math.pow(m, 4) * (singlet ? 0.25 : 0.7) + m * m, elements, cubes);
  }

  /** Refuses a search that the heap cannot hold, with so many copies of each block. */
  void requireRoom(int copies) {
    Memory.doubles(elements, "the matrices of " + what);
    Memory.require(bytes(copies), "a search under " + what);
  }

  private double bytes(int copies) {
    return 8 * elements * copies + 200 * Math.pow(orbitals, 4);
  }

  /** What the interior-point method holds: the blocks, and two matrices over all variables. */
  private double interiorBytes() {
    return bytes(InteriorIteration.COPIES) + 16 * variables * variables;
  }

  void requireInteriorRoom() {
    String method = "the method interior, unlike boundary, under " + what;
    Memory.doubles(variables * variables, method);
    Memory.require(interiorBytes(), method);
  }

  /** Whether the interior-point method has room. */
  boolean interiorFits() {
    return Memory.fits(interiorBytes()) && variables * variables < Memory.MAX_ARRAY;
  }

  /** The time of one boundary-point iteration, which diagonalises each block. */
  double boundarySeconds() {
    return 5 * cubedOrders * Rates.VECTOR + 100 * elements * Rates.SCATTERING;
  }

  /** The time of one interior-point iteration, which sets up and solves its equations. */
  double interiorSeconds() {
    return 0.6 * Math.pow(variables, 3) * Rates.VECTOR
        + 1.4 * variables * elements * Rates.SCATTERING
        + 3 * boundarySeconds();
  }
}
