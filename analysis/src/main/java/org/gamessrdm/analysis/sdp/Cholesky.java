package org.gamessrdm.analysis.sdp;

import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;

/**
 * A positive matrix as L Lᵀ. Most of the work is in matrix products, and a pivot that round-off has
 * eaten leaves its unknown at zero, as the last steps of an interior-point method need; EJML's does
 * neither.
 *
 * @param lower L, row by row; what stands above its diagonal means nothing
 */
public record Cholesky(int order, double[] lower) {
  private static final int PANEL = 24;

  /** A pivot below this share of its diagonal element has no digits left. */
  private static final double LOST = 1e-15;

  private static final double HUGE_PIVOT = 1e128;

  /** Overwrites the matrix, of which only the lower triangle is read. */
  public static Cholesky of(int n, double[] a, MatrixProducts products) {
    MatrixView all = MatrixView.of(a, n, n);
    double[] least = new double[n];
    for (int i = 0; i < n; i++) {
      least[i] = LOST * a[i * n + i];
    }
    for (int first = 0; first < n; first += PANEL) {
      int width = Math.min(PANEL, n - first);
      if (first > 0) {
        products.addProduct(
            -1,
            all.part(first, 0, n - first, first),
            all.part(first, 0, width, first).transposed(),
            all.part(first, first, n - first, width));
      }
      // Column by column, so that the sums of successive rows do not wait for each other.
      for (int j = first; j < first + width; j++) {
        double pivot = a[j * n + j] - Dot.of(a, j * n + first, a, j * n + first, j - first);
        a[j * n + j] = Math.sqrt(pivot > Math.abs(least[j]) ? pivot : HUGE_PIVOT);
        double inverse = 1 / a[j * n + j];
        for (int i = j + 1; i < n; i++) {
          a[i * n + j] =
              (a[i * n + j] - Dot.of(a, i * n + first, a, j * n + first, j - first)) * inverse;
        }
      }
    }
    return new Cholesky(n, a);
  }

  /** Replaces b by the solution of L Lᵀ x = b. */
  public void solve(double[] b) {
    for (int i = 0; i < order; i++) {
      b[i] = (b[i] - Dot.of(lower, i * order, b, 0, i)) / lower[i * order + i];
    }
    solveTransposed(b, 0);
  }

  /** Replaces the b that starts at {@code at} by the solution of Lᵀ x = b. */
  void solveTransposed(double[] b, int at) {
    for (int i = order - 1; i >= 0; i--) {
      double x = b[at + i] / lower[i * order + i];
      b[at + i] = x;
      for (int k = 0; k < i; k++) {
        b[at + k] -= x * lower[i * order + k];
      }
    }
  }
}
