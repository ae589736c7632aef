package org.gamessrdm.analysis.gaussian;

import org.gamessrdm.analysis.linalg.Simd;

/**
 * The innermost loops, as SIMD kernels. A slot holds one quantity for {@link #WIDTH} shell pairs,
 * one in each lane. Only the first {@code used} lanes count; the others may be given any finite
 * value.
 */
interface IntegralKernels {
  int WIDTH = 16;

  /** The place of the widths among four slots that describe primitive pairs, after x, y and z. */
  int WIDTHS = 3 * WIDTH;

  /** The quickest kernels for about so many floating-point operations in all. */
  static IntegralKernels forWork(double operations) {
    return Simd.repays(operations) ? VectorIntegralKernels.create() : new ScalarIntegralKernels();
  }

  /**
   * Starts the repulsion of a ket with the primitive pairs in {@code bra}, of reduced exponent α.
   * Sets three slots of {@code apart} to Q − P, and may use two more. Sets slot n of {@code boys}
   * to R^n_000 = factor · 2 √(α/π) (−2α)^n F_n(α |Q − P|²).
   */
  void auxiliary(
      int used,
      int order,
      double[] bra,
      PrimitivePair ket,
      double factor,
      double[] apart,
      double[] boys);

  /**
   * Sets slot tuv of {@code r} to R^0_tuv, by R^n_(t+1) = X R^(n+1)_t + t R^(n+1)_(t−1). Each n
   * overwrites the last, from the highest tuv down.
   */
  void recur(int used, int order, double[] apart, double[] boys, double[] r);

  /**
   * For each term of the ket, and each g below {@code hermites}, adds its coefficient times slot
   * (its Hermite Gaussian + g) of {@code r} to slot (its component) · hermites + g of {@code sums}.
   */
  void addKet(
      int used, SumsOfProducts ket, double[] coefficients, int hermites, double[] r, double[] sums);

  /**
   * Adds the sums of a pattern, whose factors and sums are slots, twice over with the same first
   * factors: those with second factors from {@code bAt} on go to {@code sumAt}, and those from
   * {@code bAgain} to {@code sumAgain}. If the two places are the same, they are added once.
   */
  void addProducts(
      int used,
      SumsOfProducts pattern,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      int bAgain,
      double[] sums,
      int sumAt,
      int sumAgain);

  /** Adds a combination of rows of {@code source} to the row of this length at {@code sumAt}. */
  void addRows(int used, Combination rows, double[] source, int length, double[] sums, int sumAt);

  /** Rows, by where they start, each with a factor. An instance is reused. */
  final class Combination {
    final int[] starts;
    final double[] factors;
    int size;

    Combination(int capacity) {
      starts = new int[capacity];
      factors = new double[capacity];
    }

    void clear() {
      size = 0;
    }

    /** Orbitals of a symmetric molecule have many coefficients that are zero. */
    void add(double factor, int start) {
      if (factor != 0) {
        starts[size] = start;
        factors[size++] = factor;
      }
    }
  }
}
