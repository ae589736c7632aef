package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.ci.SigmaKernels.ROWS;
import static org.gamessrdm.analysis.ci.SigmaKernels.SIDE;
import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import org.gamessrdm.analysis.strings.ExcitationLists;

/**
 * Runs the vector kernels through all their branches, on zeros. Java compiles only the branches
 * that it has seen taken, and starts again at each new one, which costs a cold run most of a
 * second.
 */
final class Rehearsal {
  private static final int CALLS = 1000;
  private static final int LENGTH = 10;

  private Rehearsal() {}

  static SigmaKernels of(SigmaKernels kernels) {
    double[] zeros = new double[FIRST + LENGTH * SIDE * kernels.lanes()];
    int[] entries = new int[LENGTH * ExcitationLists.ENTRY];
    // A limit of 1 ends the list at its last entry, and a limit of 2 at its end.
    entries[entries.length - 1] = 1;
    int[] widths = {2, 3, 4, 5, 7};
    double[][] weights = {zeros, zeros};
    SigmaKernels.Members members = new SigmaKernels.Members(entries, zeros, LENGTH);
    for (int call = 0; call < CALLS; call++) {
      int depth = 1 + call % SIDE;
      int limit = call % 3 == 0 ? 1 : 2;
      int width = widths[call % widths.length];
      kernels.addExcitations(zeros, depth, width, entries, 0, entries.length, limit, zeros, zeros);
      kernels.addExcitations(
          zeros, depth, 2 + call % 3, entries, 0, entries.length, 3 - limit, zeros, zeros);
      kernels.pack(zeros, members, 0, zeros);
      kernels.addRows(weights, members, 0, ROWS * limit, 0, zeros, zeros);
    }
    return kernels;
  }
}
