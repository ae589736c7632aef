package org.gamessrdm.parsers.log;

import java.util.Arrays;

/** Pairs the rows and columns of a square table for the greatest total, by the Hungarian method. */
final class Assignment {
  private Assignment() {}

  /** The row of each column. For the weights {{0.4, 0.6}, {0.6, 0.4}} that is {1, 0}. */
  static int[] greatest(double[][] weights) {
    int size = weights.length;
    // Column number `size` is a spare one, which holds the row that is being placed.
    int[] rowOf = new int[size + 1];
    Arrays.fill(rowOf, -1);
    double[] rowPotential = new double[size];
    double[] columnPotential = new double[size + 1];
    for (int row = 0; row < size; row++) {
      rowOf[size] = row;
      double[] slack = new double[size];
      Arrays.fill(slack, Double.POSITIVE_INFINITY);
      int[] before = new int[size];
      boolean[] reached = new boolean[size + 1];
      int column = size;
      while (rowOf[column] >= 0) {
        reached[column] = true;
        int from = rowOf[column];
        int nearest = -1;
        for (int j = 0; j < size; j++) {
          double cost = -weights[from][j] - rowPotential[from] - columnPotential[j];
          if (!reached[j] && cost < slack[j]) {
            slack[j] = cost;
            before[j] = column;
          }
          if (!reached[j] && (nearest < 0 || slack[j] < slack[nearest])) {
            nearest = j;
          }
        }
        double step = slack[nearest];
        for (int j = 0; j <= size; j++) {
          if (reached[j]) {
            rowPotential[rowOf[j]] += step;
            columnPotential[j] -= step;
          } else {
            slack[j] -= step;
          }
        }
        column = nearest;
      }
      // A free column is reached: each row on the way to it moves on by one.
      for (; column != size; column = before[column]) {
        rowOf[column] = rowOf[before[column]];
      }
    }
    return Arrays.copyOf(rowOf, size);
  }
}
