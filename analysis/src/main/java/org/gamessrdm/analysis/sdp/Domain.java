package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.conditions.SpinBlock;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.TooLargeException;

/**
 * The 2-RDMs among which a search is made.
 *
 * @param irreps of the orbitals; only totally symmetric 2-RDMs are searched
 */
record Domain(int alpha, int beta, ConditionSet conditions, int[] irreps, Spin spin) {
  /** What is known of the total spin. */
  enum Spin {
    FREE,
    /** ⟨S²⟩ = S(S + 1) with S = |M|. */
    LOWEST,
    /** Also, no rotation of the spins changes the 2-RDM. */
    SINGLET
  }

  /** Integrals that symmetry forbids are dropped, so they must be nothing but round-off. */
  private static final double FORBIDDEN = 1e-9;

  /**
   * The set is convex, so the mean of a minimum over a symmetry of the set is a minimum too. Spin
   * rotations are such a symmetry only with the G condition, under which ⟨S²⟩ = 0 means that S₊ and
   * S₋ annihilate the state.
   */
  static Domain of(Problem problem) {
    ConditionSet conditions = problem.conditions();
    boolean singlet =
        problem.alpha() == problem.beta() && conditions.matrices().contains(Condition.G);
    return new Domain(
        problem.alpha(),
        problem.beta(),
        conditions,
        HiddenSymmetry.of(problem.hamiltonian(), FORBIDDEN).irreps(),
        conditions == ConditionSet.PAPER ? Spin.FREE : singlet ? Spin.SINGLET : Spin.LOWEST);
  }

  int orbitals() {
    return irreps.length;
  }

  /** The even mixture of all states with these electrons and spin. */
  DensityMatrices centre() {
    int m = orbitals();
    double pairs = (double) alpha * beta;
    // Σ ⟨a†_iα a†_jβ a_iβ a_jα⟩, which fixes ⟨S²⟩.
    double exchanged = spin == Spin.FREE ? pairs / m : Math.min(alpha, beta);
    double exchange = m == 1 ? 0 : (m * exchanged - pairs) / (m * (m * m - 1.0));
    double direct = (pairs - exchange * m) / (m * m);
    return PairElements.density(
        m,
        alpha,
        beta,
        (isBeta, i, j, k, l) -> {
          int electrons = isBeta ? beta : alpha;
          return i == k && j == l ? electrons * (electrons - 1.0) / (m * (m - 1)) : 0;
        },
        (i, j, k, l) -> (i == k && j == l ? direct : 0) + (i == l && j == k ? exchange : 0));
  }

  /** A bit for each orbital that is named an odd number of times. */
  static long parity(int... orbitals) {
    long parity = 0;
    for (int orbital : orbitals) {
      parity ^= 1L << orbital;
    }
    return parity;
  }

  int irrep(long parity) {
    int irrep = 0;
    for (long rest = parity; rest != 0; rest &= rest - 1) {
      irrep ^= irreps[Long.numberOfTrailingZeros(rest)];
    }
    return irrep;
  }

  /** Refuses a search whose orbitals or matrices are too many, with so many copies of each. */
  void requireRoom(int copies) {
    int m = orbitals();
    String what = "the conditions " + conditions + " in " + m + " orbitals";
    if (m > Long.SIZE) {
      throw new TooLargeException(
          what
              + " are past the limit of "
              + Long.SIZE
              + " orbitals; choose a smaller active space");
    }
    double[] share = new double[8];
    Arrays.stream(irreps).forEach(irrep -> share[irrep] += 1.0 / m);
    // The chance that four orbitals have a totally symmetric product.
    double symmetric = 0;
    for (int n = 0; n < 8 * 8 * 8; n++) {
      symmetric +=
          share[n & 7] * share[n >> 3 & 7] * share[n >> 6] * share[(n ^ n >> 3 ^ n >> 6) & 7];
    }
    double elements = 0;
    for (Condition condition : conditions.matrices()) {
      double order = SpinBlock.largestOrder(condition, m);
      elements += symmetric * order * order * (spin == Spin.SINGLET ? 0.4 : 1.2);
    }
    Memory.doubles(elements, "the matrices of " + what);
    Memory.require(8 * elements * copies + 200 * Math.pow(m, 4), "a search under " + what);
  }
}
