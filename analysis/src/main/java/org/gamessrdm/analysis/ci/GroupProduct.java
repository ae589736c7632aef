package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.function.IntFunction;
import org.gamessrdm.analysis.ci.SigmaKernels.Members;

/**
 * Multiplies some rows of a workspace's {@code in} by a matrix of integrals, and adds the result to
 * the same rows of its {@code out}. The matrix has the rows and columns of a larger one that the
 * labels of a group name.
 *
 * @param matrix the row of the larger matrix for a label
 * @param labels those of the group's members, from {@code first} on
 */
record GroupProduct(IntFunction<double[]> matrix, int[] labels, int first, Members members) {
  private static final int ROWS = SigmaKernels.ROWS;

  /** How many rows of the matrix are held at once. */
  static final int BAND = 12 * ROWS;

  /** So many numbers of a group's rows stay in the first-level cache. */
  private static final int CACHED = 3100;

  /** A group that is too large for it is taken in parts that suit the second-level cache. */
  private static final int NEARBY = 80_000;

  /** How far apart rows of this width lie in a workspace. */
  static int stride(int width, SigmaKernels kernels) {
    int padded = (width + kernels.columns() - 1) / kernels.columns() * kernels.columns();
    // An odd number of cache lines, so that the rows do not compete for the same cache sets.
    return padded % 16 == 0 ? padded + 8 : padded;
  }

  /** Adds to the rows of the members {@code from} up to {@code to}. */
  void add(int from, int to, int width, SigmaKernels kernels, Workspace workspace) {
    int size = members.size();
    int columns = kernels.columns();
    if (workspace.weights[0].length < size * ROWS) {
      workspace.weights = new double[BAND / ROWS][size * ROWS];
    }
    int most = Math.max(1, (size * columns > CACHED ? NEARBY : CACHED) / size / columns);
    if (workspace.band.length < FIRST + most * size * columns) {
      workspace.band = new double[FIRST + most * size * columns];
    }
    for (int band = from; band < to; band += BAND) {
      int end = Math.min(to, band + BAND);
      for (int row = band; row < end; row += ROWS) {
        fill(workspace.weights[(row - band) / ROWS], row);
      }
      for (int column = 0; column < width; column += most * columns) {
        int strips = Math.min(most, (width - column + columns - 1) / columns);
        // Side by side, the rows stay in the first-level cache and need no checks of their bounds.
        if (band == from || width > most * columns) {
          kernels.pack(workspace.in, members, column, strips, workspace.band);
        }
        kernels.addRows(
            workspace.weights, members, band, end, column, strips, workspace.band, workspace.out);
      }
    }
  }

  /** Three rows of the matrix, interleaved and without their phases. */
  private void fill(double[] weights, int row) {
    int size = members.size();
    double[] one = matrix.apply(labels[first + row]);
    double[] two = matrix.apply(labels[first + Math.min(row + 1, size - 1)]);
    double[] three = matrix.apply(labels[first + Math.min(row + 2, size - 1)]);
    for (int s = 0; s < size; s++) {
      int label = labels[first + s];
      weights[ROWS * s] = one[label];
      weights[ROWS * s + 1] = two[label];
      weights[ROWS * s + 2] = three[label];
    }
  }
}
