package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;

/** Calls every vector kernel of the integrals, and nothing that allocates. */
public final class IntegralWork implements Runnable {
  private static final int WIDTH = IntegralKernels.WIDTH;

  private final IntegralKernels kernels = IntegralKernels.forWork(1e99);
  private final double[] ones = new double[64 * WIDTH];
  private final double[] apart = new double[ones.length];
  private final double[] boys = new double[ones.length];
  private final double[] sums = new double[ones.length];
  private final PrimitivePair ket = new PrimitivePair(1, new double[3], new double[0], 1);
  private final SumsOfProducts terms =
      new SumsOfProducts(new int[] {0, 2, 3}, new int[] {0, 1, 2}, new int[] {2, 1, 0});
  private final IntegralKernels.Combination rows = new IntegralKernels.Combination(2);

  public IntegralWork() {
    Arrays.fill(ones, 1);
    rows.add(1, 0);
    rows.add(2, WIDTH);
  }

  @Override
  public void run() {
    kernels.auxiliary(WIDTH, 2, ones, ket, 1, apart, boys);
    kernels.recur(WIDTH, 2, apart, boys, sums);
    kernels.addKet(WIDTH, terms, ones, 4, ones, sums);
    kernels.addProducts(WIDTH, terms, ones, 0, ones, 0, WIDTH, sums, 0, 2 * WIDTH);
    kernels.addRows(WIDTH, rows, ones, 2 * WIDTH, sums, 0);
  }
}
