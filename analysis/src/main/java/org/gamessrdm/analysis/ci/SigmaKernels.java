package org.gamessrdm.analysis.ci;

import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.analysis.strings.ExcitationLists;

/** The innermost loops of H·c. Panels, tiles and bands begin at {@link Simd#FIRST}. */
interface SigmaKernels {
  /** The most α strings that lie side by side in a panel. */
  int SIDE = 8;

  /** The rows that {@link #addRows} makes at once. */
  int ROWS = 3;

  SigmaKernels SCALAR = new ScalarSigmaKernels();

  /** The quickest kernels for about so many floating-point operations in all. */
  static SigmaKernels forWork(double operations) {
    return Simd.repays(operations) ? VectorSigmaKernels.create() : SCALAR;
  }

  /**
   * Has Java compile them, which it would otherwise do more slowly on their first work. Without
   * {@code excitations}, {@link #addExcitations} is left out.
   */
  default void rehearse(boolean excitations) {}

  /** The columns of a strip, which {@link #addRows} makes at once. */
  int columns();

  /** How many panels {@link #addExcitations} works on at once. */
  int lanes();

  /** The columns of the narrowest tile that serves a panel of so many α strings. */
  int width(int size);

  /**
   * Adds Σ_i tile[i][k][lane] · in[u][i][lane] to out[v][k][lane], for each pair of places (u,v) in
   * the {@link ExcitationLists#entries} from {@code from} up to {@code to}. Here i is below {@code
   * depth} and k below {@code width}, but the tile has {@link #SIDE} of each and is zero past
   * those. A kernel may read {@code in} to the depth of the tile.
   *
   * @param work holds all three, with {@code in} first. In one array they take fewer of the
   *     processor's registers, which makes the kernels a quarter quicker
   * @param tile where the tile begins
   * @param out where the sums begin
   */
  void addExcitations(
      double[] work, int tile, int depth, int width, int[] entries, int from, int to, int out);

  /** Multiplies such a tile by a factor. */
  void scale(double[] work, int tile, int depth, int width, double factor);

  /**
   * The strings K+k+l of one (N−2)-electron string: where the row of each starts, and its phase.
   * Past {@code size}, a few more have the phase 0.
   */
  record Members(int[] starts, double[] signs, int size) {
    /** So many members of phase 1, whose rows follow each other this far apart. */
    static Members inRows(int size, int stride) {
      Members members = new Members(new int[size + ROWS], new double[size + ROWS], size);
      for (int n = 0; n < size + ROWS; n++) {
        members.starts[n] = Simd.FIRST + Math.min(n, size - 1) * stride;
        members.signs[n] = n < size ? 1 : 0;
      }
      return members;
    }
  }

  /**
   * Sets band[t][s][c] to signs[s] · in[starts[s] + column + t·columns() + c], for each member s
   * and for t below {@code strips}. Rows are read from end to end, which the cache foresees.
   */
  void pack(double[] in, Members members, int column, int strips, double[] band);

  /**
   * Adds signs[row] · Σ_s weights[n][s·ROWS + r] · band[t][s][c] to out[starts[row] + column +
   * t·columns() + c], for the rows {@code from} + n·ROWS + r up to {@code to}.
   */
  void addRows(
      double[][] weights,
      Members members,
      int from,
      int to,
      int column,
      int strips,
      double[] band,
      double[] out);
}
