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
      kernels.addExcitations(zeros, 0, 8, width, entries, 0, entries.length, 0);
      kernels.scale(zeros, 0, 8, width, 1);
    }
    kernels.pack(zeros, members, 0, 2, zeros);
    kernels.addRows(weights, members, 0, SigmaKernels.ROWS, 0, 2, zeros, zeros);
  }
}
