package org.gamessrdm.algebra;

/**
 * A basis operator of Eq. 63, named by sets of orbitals for each spin. Orbital i is spin orbital i
 * with spin α, and m + i with spin β.
 *
 * @param orbitals the paper's m
 * @param alpha I_α, J_α and K_α
 * @param beta I_β, J_β and K_β
 */
public record SplitBasis(int orbitals, Part alpha, Part beta) {
  /**
   * The three disjoint sets of one spin.
   *
   * @param i the orbitals of the ket alone
   * @param j those of the bra alone
   * @param k those of both
   */
  public record Part(IndexSet i, IndexSet j, IndexSet k) {
    /** Checks that the sets are disjoint. */
    public Part {
      Checks.disjoint(i, j, k);
    }

    IndexSet moved() {
      return i.union(j);
    }
  }

  /** Checks that the sets lie within the orbitals, and that ket and bra have as many electrons. */
  public SplitBasis {
    Checks.require(
        orbitals >= 0
            && orbitals <= IndexSet.LIMIT / 2
            && alpha.moved().union(alpha.k()).union(beta.moved()).union(beta.k()).isBelow(orbitals)
            && alpha.i().size() + beta.i().size() == alpha.j().size() + beta.j().size(),
        "expected orbitals below %d, as many in the two I as in the two J; found %s and %s",
        orbitals,
        alpha,
        beta);
  }

  /** The operator on 2m spin orbitals, with the sign ε₁ of Eq. 63. */
  public FockOperator toOperator() {
    int sign =
        IndexSet.power(alpha.moved().size() * beta.k().size())
            * alpha.moved().sign(alpha.k())
            * beta.moved().sign(beta.k());
    IndexSet ket = alpha.i().union(alpha.k()).union(beta.i().union(beta.k()).shifted(orbitals));
    IndexSet bra = alpha.j().union(alpha.k()).union(beta.j().union(beta.k()).shifted(orbitals));
    return FockOperator.of(
        2 * orbitals, ket.size(), (r, s) -> r.equals(ket) && s.equals(bra) ? sign : 0);
  }
}
