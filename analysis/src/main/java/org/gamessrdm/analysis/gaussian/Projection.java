package org.gamessrdm.analysis.gaussian;

import java.util.function.ObjIntConsumer;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/** Takes many matrices from atomic to molecular orbitals. An instance serves one thread. */
final class Projection {
  private final MatrixProducts products;
  private final MatrixView orbitals;
  private final MatrixView square;
  private final MatrixView half;

  private Projection(Kernels kernels, Matrix orbitals) {
    this.orbitals = orbitals.view();
    products = new MatrixProducts(kernels);
    square = Matrix.zero(orbitals.columns(), orbitals.columns()).view();
    half = Matrix.zero(orbitals.rows(), orbitals.columns()).view();
  }

  /** Runs so many tasks, each with a projection to the orbitals that are the rows of a matrix. */
  static void forEach(
      int tasks, Matrix orbitals, Workers workers, ObjIntConsumer<Projection> task) {
    double each =
        2.0 * orbitals.rows() * orbitals.columns() * (orbitals.rows() + orbitals.columns());
    Kernels kernels = Kernels.forWork(tasks * each);
    int team = Math.min(workers.threads(), tasks);
    workers.forEach(
        team,
        member -> {
          Projection projection = new Projection(kernels, orbitals);
          for (int n = member; n < tasks; n += team) {
            task.accept(projection, n);
          }
        });
  }

  /** CᵀMC of a symmetric matrix. */
  SymmetricMatrix apply(SymmetricMatrix matrix) {
    int order = matrix.order();
    double[] packed = matrix.packed();
    double[] full = square.data();
    for (int i = 0, at = 0; i < order; i++) {
      for (int j = 0; j <= i; j++, at++) {
        full[i * order + j] = packed[at];
        full[j * order + i] = packed[at];
      }
    }
    double[] whole = ofSquare().view().data();
    SymmetricMatrix result = SymmetricMatrix.zero(orbitals.rows());
    for (int p = 0; p < result.order(); p++) {
      System.arraycopy(
          whole, p * result.order(), result.packed(), Combinatorics.triangle(p, 0), p + 1);
    }
    return result;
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
