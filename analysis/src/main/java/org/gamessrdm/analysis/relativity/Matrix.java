package org.gamessrdm.analysis.relativity;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * A dense matrix whose operations return new matrices, so that code reads like its formula. EJML's
 * SimpleMatrix does that too, but multiplies without our kernels and the system's BLAS.
 */
record Matrix(MatrixView view) {
  /** A transformation takes about this many products of one size. */
  private static final int PRODUCTS = 20;

  /** Eigenvalues in ascending order, with their eigenvectors as columns. */
  record Spectrum(double[] values, Matrix vectors) {
    /** The part from the eigenvalue at this place upwards. */
    Spectrum from(int first) {
      return new Spectrum(
          Arrays.copyOfRange(values, first, values.length),
          vectors.part(0, first, vectors.rows(), values.length - first));
    }

    /** Each eigenvector divided by the root of its eigenvalue. */
    Matrix normalising() {
      return vectors.scaleColumns(k -> 1 / Math.sqrt(values[k]));
    }
  }

  static Matrix of(int rows, int columns, SymmetricMatrix.Entries entries) {
    Matrix matrix = zero(rows, columns);
    Arrays.setAll(matrix.view.data(), at -> entries.get(at / columns, at % columns));
    return matrix;
  }

  static Matrix of(SymmetricMatrix matrix) {
    return new Matrix(MatrixView.of(matrix.square(), matrix.order(), matrix.order()));
  }

  static Matrix zero(int rows, int columns) {
    int length = Memory.doubles((double) rows * columns, "the relativistic integrals");
    return new Matrix(MatrixView.of(new double[length], rows, columns));
  }

  int rows() {
    return view.rows();
  }

  int columns() {
    return view.columns();
  }

  double get(int row, int column) {
    return view.get(row, column);
  }

  void add(int row, int column, double value) {
    view.data()[view.index(row, column)] += value;
  }

  Matrix transposed() {
    return new Matrix(view.transposed());
  }

  Matrix part(int row, int column, int height, int width) {
    return new Matrix(view.part(row, column, height, width));
  }

  /** This matrix plus a multiple of another. */
  Matrix plus(double factor, Matrix other) {
    return of(rows(), columns(), (i, j) -> get(i, j) + factor * other.get(i, j));
  }

  /** The product of a diagonal matrix and this one. */
  Matrix scaleRows(IntToDoubleFunction diagonal) {
    return of(rows(), columns(), (i, j) -> diagonal.applyAsDouble(i) * get(i, j));
  }

  /** The product of this matrix and a diagonal one. */
  Matrix scaleColumns(IntToDoubleFunction diagonal) {
    return transposed().scaleRows(diagonal).transposed();
  }

  Matrix symmetricPart() {
    return of(rows(), columns(), (i, j) -> (get(i, j) + get(j, i)) / 2);
  }

  Matrix times(Matrix other) {
    Matrix product = zero(rows(), other.columns());
    new MatrixProducts(Kernels.forWork(2.0 * PRODUCTS * rows() * columns() * other.columns()))
        .multiply(view, other.view, product.view);
    return product;
  }

  /** An operator's matrix between the functions that are the columns of two others. */
  Matrix between(Matrix bras, Matrix kets) {
    return bras.transposed().times(times(kets));
  }

  /** An operator's matrix over the functions that are the columns of another. */
  Matrix over(Matrix functions) {
    return between(functions, functions);
  }

  /** Diagonalises a symmetric matrix. */
  Spectrum spectrum() {
    int order = rows();
    Eigensystem system = Eigensolver.forOrder(order).solve(order, symmetricPart().view.data());
    return new Spectrum(
        system.values(), new Matrix(MatrixView.of(system.vectors(), order, order).transposed()));
  }
}
