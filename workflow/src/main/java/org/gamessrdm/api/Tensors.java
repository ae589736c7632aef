package org.gamessrdm.api;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gamessrdm.model.SymmetricMatrix;

/** Nested arrays, in which the library's users give and take density matrices. */
final class Tensors {
  /** Gives the elements of an array of four indices. */
  @FunctionalInterface
  interface Elements {
    double get(int p, int q, int r, int s);
  }

  private Tensors() {}

  static double[][] matrix(int side, SymmetricMatrix.Entries entries) {
    return matrix(side, side, entries);
  }

  static double[][] matrix(int rows, int columns, SymmetricMatrix.Entries entries) {
    double[][] matrix = new double[rows][columns];
    for (int p = 0; p < rows; p++) {
      for (int q = 0; q < columns; q++) {
        matrix[p][q] = entries.get(p, q);
      }
    }
    return matrix;
  }

  static double[][][][] tensor(int side, Elements elements) {
    double[][][][] tensor = new double[side][side][][];
    for (int pq = 0; pq < side * side; pq++) {
      int p = pq / side;
      int q = pq % side;
      tensor[p][q] = matrix(side, (r, s) -> elements.get(p, q, r, s));
    }
    return tensor;
  }

  /** The elements with the last index running fastest. */
  static double[] flat(double[][][][] tensor) {
    double[] flat = elements(tensor, tensor.length).toArray();
    if (!Arrays.stream(flat).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("expected finite numbers in the 2-RDM");
    }
    return flat;
  }

  private static DoubleStream elements(Object array, int side) {
    int length = Array.getLength(array);
    if (length != side || side == 0) {
      throw new IllegalArgumentException(
          "expected four axes of one length from 1 up, found " + side + " and " + length);
    }
    return array instanceof double[] row
        ? Arrays.stream(row)
        : Arrays.stream((Object[]) array).flatMapToDouble(part -> elements(part, side));
  }
}
