package org.gamessrdm.analysis.linalg;

import org.gamessrdm.model.SymmetricMatrix;

/**
 * Takes many matrices over one set of functions to orbitals made of them. An instance serves one
 * thread.
 */
public final class Projection {
  private final MatrixProducts products;
  private final MatrixView orbitals;
  private final MatrixView square;
  private final MatrixView half;

  /** To the orbitals that are the rows of a matrix. */
  public Projection(Kernels kernels, Matrix orbitals) {
    this.orbitals = orbitals.view();
    products = new MatrixProducts(kernels);
    square = Matrix.zero(orbitals.columns(), orbitals.columns()).view();
    half = Matrix.zero(orbitals.rows(), orbitals.columns()).view();
  }

  /** CᵀMC, with both triangles. */
  public Matrix apply(SymmetricMatrix matrix) {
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
  public Matrix apply(double[][] matrix) {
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
