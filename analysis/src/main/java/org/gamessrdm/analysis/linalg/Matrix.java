package org.gamessrdm.analysis.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * A dense matrix whose operations return new matrices, so that code reads like its formula. EJML's
 * SimpleMatrix does that too, but multiplies without our kernels and the system's BLAS.
 */
public record Matrix(MatrixView view) {
  /** A transformation takes about this many products of one size. */
  private static final int PRODUCTS = 20;

  /** A smaller eigenvalue of an overlap matrix marks a linear dependence. */
  private static final double DEPENDENT = 1e-8;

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

    /** Löwdin's S^(−1/2) of an overlap matrix, which is zero along any linear dependence. */
    public Matrix inverseRoot() {
      return vectors
          .scaleColumns(k -> values[k] > DEPENDENT ? 1 / Math.sqrt(values[k]) : 0)
          .times(vectors.transposed());
    }
  }

  public static Matrix of(int rows, int columns, SymmetricMatrix.Entries entries) {
    Matrix matrix = zero(rows, columns);
    double[] data = matrix.view.data();
    for (int row = 0, at = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        data[at++] = entries.get(row, column);
      }
    }
    return matrix;
  }

  /** The matrix that an array holds row by row. The array is not copied. */
  public static Matrix of(int rows, int columns, double[] elements) {
    return new Matrix(MatrixView.of(elements, rows, columns));
  }

  public static Matrix of(SymmetricMatrix matrix) {
    return of(matrix.order(), matrix.order(), matrix.square());
  }

  /** So many orbitals of a set from {@code first} on, one in each row. */
  public static Matrix of(OrbitalSet set, int first, int count) {
    int n = set.functions();
    return of(set.count(), n, set.coefficients()).part(first, 0, count, n);
  }

  /** The matrix that has these blocks along its diagonal, and zeros elsewhere. */
  public static Matrix ofBlocks(List<Matrix> blocks) {
    Matrix whole =
        zero(
            blocks.stream().mapToInt(Matrix::rows).sum(),
            blocks.stream().mapToInt(Matrix::columns).sum());
    int row = 0;
    int column = 0;
    for (Matrix block : blocks) {
      for (int at = 0, width = block.columns(); at < block.rows() * width; at++) {
        whole.add(row + at / width, column + at % width, block.get(at / width, at % width));
      }
      row += block.rows();
      column += block.columns();
    }
    return whole;
  }

  /** Projects every shell of a basis on its spherical harmonics, or leaves it whole. */
  public static Matrix projector(Basis basis, boolean spherical) {
    return spherical
        ? ofBlocks(
            basis.shells().stream()
                .map(
                    shell ->
                        of(
                            shell.functions(),
                            shell.functions(),
                            Shell.harmonicProjector(shell.angularMomentum())))
                .toList())
        : identity(basis.functions());
  }

  public static Matrix identity(int order) {
    return of(order, order, (i, j) -> i == j ? 1 : 0);
  }

  public static Matrix zero(int rows, int columns) {
    int length = Memory.doubles((double) rows * columns, "a matrix of " + rows + " rows");
    return of(rows, columns, new double[length]);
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

  /** All elements as {@code [row][column]}, in new arrays. */
  public double[][] toRows() {
    return IntStream.range(0, rows()).mapToObj(transposed()::column).toArray(double[][]::new);
  }

  public double[] column(int column) {
    return part(0, column, rows(), 1).toArray();
  }

  /** The largest magnitude of an element. */
  public double largest() {
    return Arrays.stream(toArray()).map(Math::abs).max().orElse(0);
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
    return new Spectrum(system.values(), of(order, order, system.vectors()).transposed());
  }
}
