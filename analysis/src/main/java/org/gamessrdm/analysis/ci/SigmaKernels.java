package org.gamessrdm.analysis.ci;

import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.analysis.strings.ExcitationLists;

/** The innermost loops of H·c. */
interface SigmaKernels {
  /** The most α strings that lie side by side in a panel. */
  int SIDE = 8;

  /** A panel of no more strings than this is packed more tightly. */
  int SHALLOW = SIDE / 2;

  /** The rows that {@link #addRows} makes at once. */
  int ROWS = 3;

  SigmaKernels SCALAR = new ScalarSigmaKernels();

  /** The quickest kernels for about so many floating-point operations in all. */
  static SigmaKernels forWork(double operations) {
    return Simd.repays(operations) ? VectorSigmaKernels.create() : SCALAR;
  }

  /** The columns that {@link #addRows} makes at once. */
  int columns();

  /** How many numbers apart the β strings lie in a panel of so many α strings. */
  static int step(int depth) {
    return depth <= SHALLOW ? SHALLOW : SIDE;
  }

  /** How many columns of a tile of this width {@link #addExcitations} takes at once. */
  int lanes(int width);

  /**
   * Adds factor · Σ_i tile[i·SIDE + k + c] · in[u·step(depth) + i] to out[outAt + v·lanes(width) +
   * c], for each pair of places (u,v) in the {@link ExcitationLists#entries} from {@code from} up
   * to {@code to}. The tile is zero where i ≥ depth, and as much again of its array is workspace.
   *
   * @param limit the first entry whose third number reaches this ends the work
   * @return where it ended
   */
  int addExcitations(
      double[] tile,
      int depth,
      int width,
      int k,
      double factor,
      int[] entries,
      int from,
      int to,
      int limit,
      double[] in,
      double[] out,
      int outAt);

  /**
   * Adds Σ_s weights[at + s·ROWS + r] · band[s·columns() + c] to out[starts[row + r] + column + c],
   * with s below {@code size}.
   */
  void addRows(
      double[] weights,
      int at,
      int[] starts,
      int size,
      int row,
      int column,
      double[] band,
      double[] out);
}
