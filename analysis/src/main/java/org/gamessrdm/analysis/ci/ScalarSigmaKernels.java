package org.gamessrdm.analysis.ci;

import org.gamessrdm.analysis.strings.ExcitationLists;

/** The kernels in plain Java. */
final class ScalarSigmaKernels implements SigmaKernels {
  @Override
  public int columns() {
    return 2;
  }

  @Override
  public int lanes(int width) {
    return 2;
  }

  @Override
  public int addExcitations(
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
      int outAt) {
    int step = SigmaKernels.step(depth);
    int n = from;
    for (int i = 0; i < depth; i += SHALLOW) {
      int at = i * SIDE + k;
      double a0 = factor * tile[at],
          a1 = factor * tile[at + SIDE],
          a2 = factor * tile[at + 2 * SIDE],
          a3 = factor * tile[at + 3 * SIDE];
      at++;
      double b0 = factor * tile[at],
          b1 = factor * tile[at + SIDE],
          b2 = factor * tile[at + 2 * SIDE],
          b3 = factor * tile[at + 3 * SIDE];
      for (n = from; n < to && entries[n + 2] < limit; n += ExcitationLists.ENTRY) {
        int u = entries[n] * step + i;
        int v = entries[n + 1] * 2 + outAt;
        double x0 = in[u], x1 = in[u + 1], x2 = in[u + 2], x3 = in[u + 3];
        out[v] += (a0 * x0 + a1 * x1) + (a2 * x2 + a3 * x3);
        out[v + 1] += (b0 * x0 + b1 * x1) + (b2 * x2 + b3 * x3);
      }
    }
    return n;
  }

  @Override
  public void addRows(
      double[] weights,
      int at,
      int[] starts,
      int size,
      int row,
      int column,
      double[] band,
      double[] out) {
    double a0 = 0, a1 = 0, a2 = 0, b0 = 0, b1 = 0, b2 = 0;
    for (int s = 0; s < size; s++) {
      int w = at + s * ROWS;
      double x = band[2 * s];
      double y = band[2 * s + 1];
      a0 += weights[w] * x;
      b0 += weights[w] * y;
      a1 += weights[w + 1] * x;
      b1 += weights[w + 1] * y;
      a2 += weights[w + 2] * x;
      b2 += weights[w + 2] * y;
    }
    add(a0, b0, out, starts[row] + column);
    add(a1, b1, out, starts[row + 1] + column);
    add(a2, b2, out, starts[row + 2] + column);
  }

  private static void add(double first, double second, double[] out, int at) {
    out[at] += first;
    out[at + 1] += second;
  }
}
