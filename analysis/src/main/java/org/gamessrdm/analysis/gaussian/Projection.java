package org.gamessrdm.analysis.gaussian;

import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;

/** Takes matrices from atomic to molecular orbitals. An instance serves one thread. */
final class Projection {
  private final MatrixProducts products;
  private final MatrixView square;
  private final MatrixView half;

  Projection(Kernels kernels, int functions, int orbitals) {
    products = new MatrixProducts(kernels);
    square =
        MatrixView.of(
            new double[Memory.doubles((double) functions * functions, "a matrix over the basis")],
            functions,
            functions);
    half = MatrixView.of(new double[orbitals * functions], orbitals, functions);
  }

  /** CᵀMC with both triangles, given the orbitals as rows. */
  double[] apply(SymmetricMatrix matrix, MatrixView orbitals) {
    int order = matrix.order();
    double[] packed = matrix.packed();
    double[] full = square.data();
    for (int i = 0, at = 0; i < order; i++) {
      for (int j = 0; j <= i; j++, at++) {
        full[i * order + j] = packed[at];
        full[j * order + i] = packed[at];
      }
    }
    return ofSquare(orbitals);
  }

  /** CᵀMC of a matrix that need not be symmetric. */
  double[] apply(double[][] matrix, MatrixView orbitals) {
    for (int row = 0; row < matrix.length; row++) {
      System.arraycopy(matrix[row], 0, square.data(), row * matrix.length, matrix.length);
    }
    return ofSquare(orbitals);
  }

  private double[] ofSquare(MatrixView orbitals) {
    int count = orbitals.rows();
    MatrixView result = MatrixView.of(new double[count * count], count, count);
    products.multiply(orbitals, square, half);
    products.multiply(half, orbitals.transposed(), result);
    return result.data();
  }
}
