package org.gamessrdm.analysis.ci;

/** Calls every vector kernel of H·c, and nothing that allocates. */
public final class SigmaWork implements Runnable {
  private final SigmaKernels kernels = SigmaKernels.forWork(1e99);
  private final double[] zeros = new double[1024];
  private final double[][] weights = {zeros};
  private final int[] entries = new int[12];
  private final SigmaKernels.Members members = new SigmaKernels.Members(entries, zeros, 4);

  @Override
  public void run() {
    for (int width = 2; width <= 4; width++) {
      kernels.addExcitations(zeros, 8, width, entries, 0, entries.length, 1, zeros, zeros);
    }
    kernels.pack(zeros, members, 0, zeros);
    kernels.addRows(weights, members, 0, SigmaKernels.ROWS, 0, zeros, zeros);
  }
}
