package org.gamessrdm.analysis.linalg;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * A dense matrix whose operations return new matrices, so that code reads like its formula. EJML's
 * SimpleMatrix does that too, but multiplies without our kernels and the system's BLAS.
 */
public record Matrix(MatrixView view) {
  /** A transformation takes about this many products of one size. */
  private static final int PRODUCTS = 20;

  /** Eigenvalues in ascending order, with their eigenvectors as columns. */
  public record Spectrum(double[] values, Matrix vectors) {
    /** The part from the eigenvalue at this place upwards. */
    public Spectrum from(int first) {
      return new Spectrum(
          Arrays.copyOfRange(values, first, values.length),
          vectors.part(0, first, vectors.rows(), values.length - first));
    }

    /** Each eigenvector divided by the root of its eigenvalue. */
    public Matrix normalising() {
      return vectors.scaleColumns(k -> 1 / Math.sqrt(values[k]));
    }
  }

  public static Matrix of(int rows, int columns, SymmetricMatrix.Entries entries) {
    Matrix matrix = zero(rows, columns);
    Arrays.setAll(matrix.view.data(), at -> entries.get(at / columns, at % columns));
    return matrix;
  }

  public static Matrix of(SymmetricMatrix matrix) {
    return new Matrix(MatrixView.of(matrix.square(), matrix.order(), matrix.order()));
  }

  /** So many orbitals of a set from {@code first} on, one in each row. */
  public static Matrix of(OrbitalSet set, int first, int count) {
    int n = set.functions();
    return new Matrix(MatrixView.of(set.coefficients(), set.count(), n)).part(first, 0, count, n);
  }

  public static Matrix zero(int rows, int columns) {
    int length = Memory.doubles((double) rows * columns, "a matrix of " + rows + " rows");
    return new Matrix(MatrixView.of(new double[length], rows, columns));
  }

  public int rows() {
    return view.rows();
  }

  public int columns() {
    return view.columns();
  }

  public double get(int row, int column) {
    return view.get(row, column);
  }

  /** All elements, row by row, in a new array. */
  public double[] toArray() {
    return of(rows(), columns(), this::get).view.data();
  }

  public void add(int row, int column, double value) {
    view.data()[view.index(row, column)] += value;
  }

  public Matrix transposed() {
    return new Matrix(view.transposed());
  }

  public Matrix part(int row, int column, int height, int width) {
    return new Matrix(view.part(row, column, height, width));
  }

  /** This matrix plus a multiple of another. */
  public Matrix plus(double factor, Matrix other) {
    return of(rows(), columns(), (i, j) -> get(i, j) + factor * other.get(i, j));
  }

  /** The product of a diagonal matrix and this one. */
  public Matrix scaleRows(IntToDoubleFunction diagonal) {
    return of(rows(), columns(), (i, j) -> diagonal.applyAsDouble(i) * get(i, j));
  }

  /** The product of this matrix and a diagonal one. */
  public Matrix scaleColumns(IntToDoubleFunction diagonal) {
    return transposed().scaleRows(diagonal).transposed();
  }

  public Matrix symmetricPart() {
    return of(rows(), columns(), (i, j) -> (get(i, j) + get(j, i)) / 2);
  }

  public Matrix times(Matrix other) {
    Matrix product = zero(rows(), other.columns());
    new MatrixProducts(Kernels.forWork(2.0 * PRODUCTS * rows() * columns() * other.columns()))
        .multiply(view, other.view, product.view);
    return product;
  }

  /** An operator's matrix between the functions that are the columns of two others. */
  public Matrix between(Matrix bras, Matrix kets) {
    return bras.transposed().times(times(kets));
  }

  /** An operator's matrix over the functions that are the columns of another. */
  public Matrix over(Matrix functions) {
    return between(functions, functions);
  }

  /** The overlaps, in this metric, of the functions that are the rows of two other matrices. */
  public Matrix overlaps(Matrix bras, Matrix kets) {
    return bras.times(this).times(kets.transposed());
  }

  /** Diagonalises a symmetric matrix. */
  public Spectrum spectrum() {
    int order = rows();
    Eigensystem system = Eigensolver.forOrder(order).solve(order, symmetricPart().view.data());
    return new Spectrum(
        system.values(), new Matrix(MatrixView.of(system.vectors(), order, order).transposed()));
  }
}
