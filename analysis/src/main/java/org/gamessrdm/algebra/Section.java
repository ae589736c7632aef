package org.gamessrdm.algebra;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.gamessrdm.algebra.BlockMap.Subspace;
import org.gamessrdm.model.Combinatorics;

/**
 * A right inverse π of the contraction from p electrons to q (Eq. 55), for q ≤ p and p + q ≤ n. It
 * does not keep an operator positive.
 */
public final class Section {
  /** Past this condition number, fewer than about five digits of G⁻¹ are right. */
  private static final double SINGULAR = 1e11;

  /** The coefficients of a map γ in Eq. 56. The same arguments must give the same number. */
  @FunctionalInterface
  public interface Weights {
    /** f^{IJ}(L,K), which is 0 for an L outside the family of K. */
    double at(IndexSet i, IndexSet j, IndexSet l, IndexSet k);
  }

  private final int n;
  private final int p;
  private final int q;
  private final BlockMap map;

  private Section(int n, int p, int q, BlockMap map) {
    Checks.sizes(n, p, q);
    FockOperator.rows(n, p);
    this.n = n;
    this.p = p;
    this.q = q;
    this.map = map;
  }

  /** The general scheme, π = γ G⁻¹ (Eqs. 56 to 59). {@link #lift} refuses a G that is singular. */
  public static Section of(int n, int p, int q, Weights f) {
    Function<Subspace, DMatrixRMaj> gamma =
        block -> block.matrix((l, k) -> Checks.finite(f.at(block.i(), block.j(), l, k)));
    return new Section(
        n, p, q, new BlockMap(block -> corrected(gamma.apply(block), block, p, q), false));
  }

  /** Eq. 60, the section whose γ is the expansion. Of all, it gives the operator of least norm. */
  public static Section ofExpansion(int n, int p, int q) {
    BlockMap.Kernel pi =
        (s, t) ->
            numerator(p, q, s, t)
                / Combinatorics.binomial(n - q - s, p - q)
                / Combinatorics.binomial(n - p - s, q - s - t);
    return new Section(n, p, q, BlockMap.byOverlap(pi));
  }

  /**
   * The section whose γ is Eq. 61. For p + q = n that is the inverse of the contraction itself; for
   * p + q &lt; n it goes through Eq. 59. At some sizes, such as (4,2,1), G is singular and {@link
   * #lift} refuses.
   */
  public static Section ofInverse(int n, int p, int q) {
    BlockMap.Kernel gamma =
        (s, t) ->
            numerator(p, q, s, t)
                / (Combinatorics.binomial(p - s, q - s) * Combinatorics.binomial(n - p, q))
                / Combinatorics.binomial(q - s, t);
    return new Section(
        n,
        p,
        q,
        p + q == n
            ? BlockMap.byOverlap(gamma)
            : new BlockMap(block -> corrected(block.ofKernel(gamma), block, p, q), true));
  }

  /** What Eqs. 60 and 61 share, for s = |I| and t = |K ∩ L|. */
  private static double numerator(int p, int q, int s, int t) {
    return IndexSet.power(q - s + t)
        * Combinatorics.binomial(p, q)
        * Combinatorics.binomial(p - s - t - 1, q - s - t);
  }

  /** One block of γ G⁻¹, with G from Eq. 58. */
  private static DMatrixRMaj corrected(DMatrixRMaj gamma, Subspace block, int p, int q) {
    double weight = 1 / Combinatorics.binomial(p, q);
    DMatrixRMaj contraction = block.ofKernel((s, t) -> t == q - s ? weight : 0);
    DMatrixRMaj g = CommonOps_DDRM.multTransA(contraction, gamma, null);
    // The sums of Eq. 58 may cancel, so G is measured against its terms and not against itself.
    double terms = NormOps_DDRM.normP1(contraction) * NormOps_DDRM.normP1(gamma);
    Checks.require(
        CommonOps_DDRM.invert(g)
            && !MatrixFeatures_DDRM.hasUncountable(g)
            && terms * NormOps_DDRM.normP1(g) < SINGULAR,
        "G of Eq. 58 is singular for I = %s and J = %s, so this map gives no section",
        block.i(),
        block.j());
    return CommonOps_DDRM.mult(gamma, g, null);
  }

  /** π t: an operator on p electrons that contracts to t. */
  public FockOperator lift(FockOperator t) {
    t.requireSpace(n, q);
    return map.apply(t, p);
  }
}
