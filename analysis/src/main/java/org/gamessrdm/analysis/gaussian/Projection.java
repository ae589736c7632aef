package org.gamessrdm.analysis.gaussian;

import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.SymmetricMatrix;

/** Takes many matrices from atomic orbitals to one set of others. An instance serves one thread. */
final class Projection {
  private final MatrixProducts products;
  private final MatrixView orbitals;
  private final MatrixView square;
  private final MatrixView half;

  /** To the orbitals that are the rows of a matrix. */
  Projection(Kernels kernels, Matrix orbitals) {
    this.orbitals = orbitals.view();
    products = new MatrixProducts(kernels);
    square = Matrix.zero(orbitals.columns(), orbitals.columns()).view();
    half = Matrix.zero(orbitals.rows(), orbitals.columns()).view();
  }

  /** CᵀMC, with both triangles. */
  Matrix apply(SymmetricMatrix matrix) {
    int order = matrix.order();
    double[] packed = matrix.packed();
    double[] full = square.data();
    for (int i = 0, at = 0; i < order; i++) {
      for (int j = 0; j <= i; j++, at++) {
        full[i * order + j] = packed[at];
        full[j * order + i] = packed[at];
      }
    }
    return ofSquare();
  }

  /** CᵀMC of a matrix that need not be symmetric. */
  Matrix apply(double[][] matrix) {
    for (int row = 0; row < matrix.length; row++) {
      System.arraycopy(matrix[row], 0, square.data(), row * matrix.length, matrix.length);
    }
    return ofSquare();
  }

  private Matrix ofSquare() {
    Matrix result = Matrix.zero(orbitals.rows(), orbitals.rows());
    products.multiply(orbitals, square, half);
    products.multiply(half, orbitals.transposed(), result.view());
    return result;
  }
}
