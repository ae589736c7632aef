package org.gamessrdm.analysis.ci;

/** The kernels in plain Java. */
final class ScalarSigmaKernels implements SigmaKernels {
  @Override
  public int columns() {
    return 2;
  }

  @Override
  public void addExcitations(
      double[] tile,
      int depth,
      int width,
      double sign,
      int[] places,
      int from,
      int to,
      double[] in,
      double[] out) {
    for (int i = 0; i < depth; i += 4) {
      for (int k = 0; k < width; k += 2) {
        int at = i * SIDE + k;
        double a0 = sign * tile[at],
            a1 = sign * tile[at + SIDE],
            a2 = sign * tile[at + 2 * SIDE],
            a3 = sign * tile[at + 3 * SIDE];
        at++;
        double b0 = sign * tile[at],
            b1 = sign * tile[at + SIDE],
            b2 = sign * tile[at + 2 * SIDE],
            b3 = sign * tile[at + 3 * SIDE];
        for (int n = from; n < to; n += 2) {
          int u = places[n] + i;
          int v = places[n + 1] + k;
          double x0 = in[u], x1 = in[u + 1], x2 = in[u + 2], x3 = in[u + 3];
          out[v] += (a0 * x0 + a1 * x1) + (a2 * x2 + a3 * x3);
          out[v + 1] += (b0 * x0 + b1 * x1) + (b2 * x2 + b3 * x3);
        }
      }
    }
  }

  @Override
  public void addRows(
      double[] weights,
      int at,
      int[] starts,
      int size,
      int row,
      int column,
      double[] in,
      double[] out) {
    double a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
    for (int s = 0; s < size; s++) {
      int w = at + s * ROWS;
      double x = in[starts[s] + column];
      double y = in[starts[s] + column + 1];
      a0 += weights[w] * x;
      b0 += weights[w] * y;
      a1 += weights[w + 1] * x;
      b1 += weights[w + 1] * y;
      a2 += weights[w + 2] * x;
      b2 += weights[w + 2] * y;
      a3 += weights[w + 3] * x;
      b3 += weights[w + 3] * y;
    }
    add(a0, b0, out, starts[row] + column);
    add(a1, b1, out, starts[row + 1] + column);
    add(a2, b2, out, starts[row + 2] + column);
    add(a3, b3, out, starts[row + 3] + column);
  }

  private static void add(double first, double second, double[] out, int at) {
    out[at] += first;
    out[at + 1] += second;
  }
}
