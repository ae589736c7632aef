package org.gamessrdm.analysis.ci;

import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.analysis.strings.ExcitationLists;

/** The innermost loops of H·c. */
interface SigmaKernels {
  /** The most α strings that lie side by side in a panel. */
  int SIDE = ExcitationLists.STEP;

  /** The rows that {@link #addRows} makes at once. */
  int ROWS = 4;

  SigmaKernels SCALAR = new ScalarSigmaKernels();

  /** The quickest kernels for about so many floating-point operations in all. */
  static SigmaKernels forWork(double operations) {
    return Simd.repays(operations) ? VectorSigmaKernels.create() : SCALAR;
  }

  /** The columns that {@link #addRows} makes at once. */
  int columns();

  /**
   * Adds sign · Σ_i tile[i·SIDE + k] · in[u + i] to out[v + k], for each pair (u,v) in {@code
   * places} from {@code from} up to {@code to}. The tile is zero where i ≥ depth or k ≥ width.
   */
  void addExcitations(
      double[] tile,
      int depth,
      int width,
      double sign,
      int[] places,
      int from,
      int to,
      double[] in,
      double[] out);

  /**
   * Adds Σ_s weights[at + s·ROWS + r] · in[starts[s] + column + c] to out[starts[row + r] + column
   * + c], with s below {@code size}.
   */
  void addRows(
      double[] weights,
      int at,
      int[] starts,
      int size,
      int row,
      int column,
      double[] in,
      double[] out);
}
