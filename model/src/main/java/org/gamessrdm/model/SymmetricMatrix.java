package org.gamessrdm.model;

/**
 * A real symmetric matrix.
 *
 * @param packed one triangle, with element (i,j) at {@link Combinatorics#triangle}
 */
public record SymmetricMatrix(int order, double[] packed) {
  /** Gives the elements of a symmetric matrix. */
  @FunctionalInterface
  public interface Entries {
    double get(int row, int column);
  }

  public SymmetricMatrix {
    if (packed.length != length(order)) {
      throw new IllegalArgumentException(
          packed.length + " numbers are no triangle of order " + order);
    }
  }

  /** How many numbers a matrix of this order holds. */
  public static double length(double order) {
    return order * (order + 1) / 2;
  }

  /** A matrix of zeros, or a refusal if it does not fit in memory. */
  public static SymmetricMatrix zero(int order) {
    return new SymmetricMatrix(
        order, new double[Memory.doubles(length(order), "a matrix of order " + order)]);
  }

  /** The matrix with these elements, of which only those with row ≥ column are asked for. */
  public static SymmetricMatrix of(int order, Entries entries) {
    SymmetricMatrix matrix = zero(order);
    for (int row = 0, at = 0; row < order; row++) {
      for (int column = 0; column <= row; column++) {
        matrix.packed[at++] = entries.get(row, column);
      }
    }
    return matrix;
  }

  /** All elements, row by row, from those with row ≥ column. */
  public static double[] square(int order, Entries entries) {
    double[] square = new double[order * order];
    for (int r = 0; r < order; r++) {
      for (int c = 0; c <= r; c++) {
        square[r * order + c] = entries.get(r, c);
        square[c * order + r] = square[r * order + c];
      }
    }
    return square;
  }

  /** All elements, row by row, in a new array. */
  public double[] square() {
    return square(order, this::get);
  }

  /** All elements, as a new array for each row. */
  public double[][] rows() {
    double[][] rows = new double[order][order];
    for (int row = 0; row < order; row++) {
      for (int column = 0; column < order; column++) {
        rows[row][column] = get(row, column);
      }
    }
    return rows;
  }

  /** This matrix of the active orbitals, after core orbitals that have only a diagonal value. */
  public SymmetricMatrix withCore(int core, double diagonal) {
    return of(core + order, (p, q) -> q >= core ? get(p - core, q - core) : p == q ? diagonal : 0);
  }

  public double get(int row, int column) {
    return packed[Combinatorics.triangle(row, column)];
  }

  public double trace() {
    double trace = 0;
    for (int i = 0; i < order; i++) {
      trace += get(i, i);
    }
    return trace;
  }

  /** The quadratic form vᵀ M v, which for a unit vector is the matrix's mean value. */
  public double mean(double[] vector) {
    double sum = 0;
    for (int i = 0; i < order; i++) {
      for (int k = 0; vector[i] != 0 && k < order; k++) {
        sum += vector[i] * get(i, k) * vector[k];
      }
    }
    return sum;
  }
}
