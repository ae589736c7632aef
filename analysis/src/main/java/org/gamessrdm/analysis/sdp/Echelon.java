package org.gamessrdm.analysis.sdp;

import java.util.stream.IntStream;

/**
 * The solutions of A x = 0, by Gauss–Jordan elimination.
 *
 * @param free the unknowns that may be chosen at will
 * @param solutions row n has 1 for unknown {@code free[n]} and 0 for the other free ones
 */
record Echelon(int[] free, double[][] solutions) {
  /** Pivots are ratios of small whole numbers, or else round-off. */
  private static final double ZERO = 1e-9;

  /** Solves for a positive semidefinite A, which is overwritten. */
  static Echelon of(int order, double[] matrix) {
    boolean[] bound = new boolean[order];
    while (true) {
      int pivot = -1;
      double largest = ZERO;
      for (int n = 0; n < order; n++) {
        if (!bound[n] && matrix[n * order + n] > largest) {
          pivot = n;
          largest = matrix[n * order + n];
        }
      }
      if (pivot < 0) {
        break;
      }
      bound[pivot] = true;
      eliminate(order, matrix, pivot);
    }
    int[] free = IntStream.range(0, order).filter(n -> !bound[n]).toArray();
    double[][] solutions = new double[free.length][order];
    for (int n = 0; n < free.length; n++) {
      for (int r = 0; r < order; r++) {
        double value = bound[r] ? -matrix[r * order + free[n]] : 0;
        solutions[n][r] = Math.abs(value) > LinearForm.ROUND_OFF ? value : 0;
      }
      solutions[n][free[n]] = 1;
    }
    return new Echelon(free, solutions);
  }

  private static void eliminate(int order, double[] matrix, int pivot) {
    double scale = 1 / matrix[pivot * order + pivot];
    for (int c = 0; c < order; c++) {
      matrix[pivot * order + c] *= scale;
    }
    for (int r = 0; r < order; r++) {
      double factor = matrix[r * order + pivot];
      if (r != pivot && factor != 0) {
        for (int c = 0; c < order; c++) {
          matrix[r * order + c] -= factor * matrix[pivot * order + c];
        }
      }
    }
  }
}
