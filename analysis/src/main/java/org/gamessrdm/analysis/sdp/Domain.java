package org.gamessrdm.analysis.sdp;

import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;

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
    /** ⟨S²⟩ = 0, and no rotation of the spins changes the 2-RDM. */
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
    boolean singlet = allowsSinglet(problem.alpha(), problem.beta(), conditions);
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

  /**
   * Where the 2-RDM nearest to a target lies. It is unique, so it has every symmetry that both the
   * target and the conditions have.
   */
  static Domain around(DensityMatrices target, ConditionSet conditions, boolean lowestSpin) {
    int m = target.orbitals();
    // A Hamiltonian with zeros where the target has them.
    double[] sizes = Hamiltonian.newTwoElectron(m);
    double offSinglet = 0;
    for (int n = 0; n < m * m * m * m; n++) {
      int i = n % m;
      int j = n / m % m;
      int k = n / m / m % m;
      int l = n / m / m / m;
      double up = target.alphaAlpha(i, j, k, l);
      double down = target.betaBeta(i, j, k, l);
      double mixed = target.alphaBeta(i, j, k, l);
      double exchanged = mixed - target.alphaBeta(i, j, l, k);
      sizes[Hamiltonian.index(i, k, j, l)] += Math.abs(up) + Math.abs(down) + Math.abs(mixed);
      offSinglet = Math.max(offSinglet, Math.abs(up - exchanged) + Math.abs(down - exchanged));
    }
    Hamiltonian pattern = new Hamiltonian(m, 0, new double[m * (m + 1) / 2], sizes);
    int alpha = target.alphaElectrons();
    int beta = target.betaElectrons();
    boolean singlet = offSinglet < FORBIDDEN && allowsSinglet(alpha, beta, conditions);
    return new Domain(
        alpha,
        beta,
        conditions,
        HiddenSymmetry.of(pattern, FORBIDDEN).irreps(),
        !lowestSpin ? Spin.FREE : singlet ? Spin.SINGLET : Spin.LOWEST);
  }

  private static boolean allowsSinglet(int alpha, int beta, ConditionSet conditions) {
    return alpha == beta && conditions.matrices().contains(Condition.G);
  }
}
