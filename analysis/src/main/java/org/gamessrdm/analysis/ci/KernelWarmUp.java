package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.ci.SigmaKernels.ROWS;
import static org.gamessrdm.analysis.ci.SigmaKernels.SIDE;
import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.concurrent.atomic.AtomicBoolean;
import org.gamessrdm.analysis.strings.ExcitationLists;

/**
 * Runs the vector kernels through all their branches, on zeros. Java compiles only the branches
 * that it has seen taken, and starts again at each new one, which costs a cold run most of a
 * second.
 */
final class KernelWarmUp {
  private static final int CALLS = 320;
  private static final int LENGTH = 10;
  private static final AtomicBoolean ROWS_DONE = new AtomicBoolean();
  private static final AtomicBoolean ALL_DONE = new AtomicBoolean();

  private KernelWarmUp() {}

  static void once(SigmaKernels kernels, boolean excitations) {
    if ((excitations ? ALL_DONE : ROWS_DONE).getAndSet(true)) {
      return;
    }
    double[] zeros = new double[FIRST + LENGTH * SIDE * kernels.lanes()];
    int[] entries = new int[LENGTH * ExcitationLists.ENTRY];
    int[] widths = {2, 3, 4, 5, 7};
    double[][] weights = {zeros, zeros};
    SigmaKernels.Members members = new SigmaKernels.Members(entries, zeros, LENGTH);
    for (int call = 0; call < CALLS; call++) {
      int depth = 1 + call % SIDE;
      int width = widths[call % widths.length];
      if (excitations) {
        kernels.addExcitations(zeros, FIRST, depth, width, entries, 0, entries.length, FIRST);
        kernels.addExcitations(
            zeros, FIRST, depth, 1 + call / SIDE % 4, entries, 0, entries.length, FIRST);
        kernels.scale(zeros, FIRST, depth, width, 1);
      }
      kernels.pack(zeros, members, 0, 1 + call % 2, zeros);
      kernels.addRows(
          weights, members, 0, ROWS * (1 + call % 2), 0, 1 + call / 2 % 2, zeros, zeros);
    }
  }
}
