package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * One diagonal block M and its multiplier Y in the interior-point method, in the basis of Nesterov
 * and Todd, where both are the same diagonal matrix: S M Sᵀ = Λ and Y = Sᵀ Λ S. Their small
 * eigenvalues keep their digits there.
 *
 * <p>In that basis, Newton's step towards M Y = μ is ΔM + ΔY = T − Λ, with the target T of {@link
 * #aim}.
 */
final class ScaledBlock {
  private final DiagonalBlock block;
  private final int n;
  private final MatrixProducts products;
  private final double[] lambda;
  private final double[] target;
  private final double[] multiplierChange;
  private double[] basis;
  private double[] change;

  /** Starts at the centre, with Y = μ M⁻¹. */
  ScaledBlock(DiagonalBlock block, double mu, Kernels kernels) {
    this.block = block;
    n = block.order();
    products = new MatrixProducts(kernels);
    Eigensystem centre =
        Eigensolver.fastest().solve(n, new SymmetricMatrix(n, block.centre()).square());
    lambda = new double[n];
    Arrays.fill(lambda, Math.sqrt(mu));
    basis = centre.vectors();
    for (int k = 0; k < n; k++) {
      scaleRow(basis, k, Math.sqrt(lambda[k] / centre.values()[k]));
    }
    target = new double[n * n];
    change = new double[n * n];
    multiplierChange = new double[n * n];
  }

  /** W = Sᵀ S, for which W M W = Y. */
  double[] scaling() {
    double[] w = new double[n * n];
    products.gram(view(basis).transposed(), view(w));
    return w;
  }

  SymmetricMatrix multiplier() {
    double[] rows = basis.clone();
    for (int k = 0; k < n; k++) {
      scaleRow(rows, k, lambda[k]);
    }
    return packed(product(view(basis).transposed(), view(rows)));
  }

  /** tr(M Y) after these shares of the changes of M and of Y. */
  double gap(double primal, double dual) {
    double sum = 0;
    for (int r = 0, at = 0; r < n; r++) {
      for (int c = 0; c < n; c++, at++) {
        double now = r == c ? lambda[r] : 0;
        sum += (now + primal * change[at]) * (now + dual * multiplierChange[at]);
      }
    }
    return sum;
  }

  /**
   * Aims at M Y = μ, less the product of the last changes, which is Mehrotra's correction.
   *
   * @return the target over the block's own rows
   */
  SymmetricMatrix aim(double mu) {
    double[] second = product(view(change), view(multiplierChange));
    for (int r = 0, at = 0; r < n; r++) {
      for (int c = 0; c < n; c++, at++) {
        target[at] =
            ((r == c ? 2 * mu : 0) - second[at] - second[c * n + r]) / (lambda[r] + lambda[c]);
      }
    }
    return packed(product(view(basis).transposed(), view(product(view(target), view(basis)))));
  }

  /** How much of a step keeps M positive, and how much keeps Y so; either may be infinite. */
  record Room(double primal, double dual) {
    Room and(Room other) {
      return new Room(Math.min(primal, other.primal), Math.min(dual, other.dual));
    }
  }

  /** Works out what a step does to M and Y; it aims at M Y = 0 unless it is {@code aimed}. */
  Room propose(double[] step, boolean aimed) {
    double[] plain =
        SymmetricMatrix.square(n, (r, c) -> block.change(Combinatorics.triangle(r, c), step));
    change = product(view(product(view(basis), view(plain))), view(basis).transposed());
    for (int r = 0, at = 0; r < n; r++) {
      for (int c = 0; c < n; c++, at++) {
        multiplierChange[at] = (aimed ? target[at] : 0) - (r == c ? lambda[r] : 0) - change[at];
      }
    }
    double[] values = relativeEigenvalues(change);
    double dual = aimed ? relativeEigenvalues(multiplierChange)[0] : -1 - values[n - 1];
    return new Room(1 / Math.max(0, -values[0]), 1 / Math.max(0, -dual));
  }

  private double[] relativeEigenvalues(double[] matrix) {
    double[] roots = new double[n];
    Arrays.setAll(roots, k -> 1 / Math.sqrt(lambda[k]));
    return Eigensolver.fastest()
        .values(n, SymmetricMatrix.square(n, (r, c) -> matrix[r * n + c] * roots[r] * roots[c]));
  }

  /** Takes these shares of the proposed changes, and finds the new basis. */
  void move(double primal, double dual) {
    Cholesky factor = Cholesky.of(n, moved(change, primal), products);
    double[] lower = factor.lower();
    for (int r = 0; r < n; r++) {
      Arrays.fill(lower, r * n + r + 1, r * n + n, 0);
    }
    // With M = L Lᵀ and Lᵀ Y L = V Λ² Vᵀ, the basis changes by Λ^½ Vᵀ L⁻¹.
    double[] half = product(view(moved(multiplierChange, dual)), view(lower));
    Eigensystem system =
        Eigensolver.fastest().solve(n, product(view(lower).transposed(), view(half)));
    for (int k = 0; k < n; k++) {
      lambda[k] = Math.sqrt(system.values()[k]);
      factor.solveTransposed(system.vectors(), k * n);
      scaleRow(system.vectors(), k, Math.sqrt(lambda[k]));
    }
    basis = product(view(system.vectors()), view(basis));
  }

  private double[] moved(double[] by, double share) {
    return SymmetricMatrix.square(n, (r, c) -> (r == c ? lambda[r] : 0) + share * by[r * n + c]);
  }

  private void scaleRow(double[] matrix, int row, double factor) {
    for (int at = row * n; at < row * n + n; at++) {
      matrix[at] *= factor;
    }
  }

  private double[] product(MatrixView a, MatrixView b) {
    double[] c = new double[n * n];
    products.multiply(a, b, view(c));
    return c;
  }

  private SymmetricMatrix packed(double[] matrix) {
    return SymmetricMatrix.of(n, (r, c) -> (matrix[r * n + c] + matrix[c * n + r]) / 2);
  }

  private MatrixView view(double[] matrix) {
    return MatrixView.of(matrix, n, n);
  }
}
