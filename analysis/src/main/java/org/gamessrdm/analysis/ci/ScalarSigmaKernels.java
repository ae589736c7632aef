package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import org.gamessrdm.analysis.strings.ExcitationLists;

/** The kernels in plain Java. */
final class ScalarSigmaKernels implements SigmaKernels {
  @Override
  public int columns() {
    return 2;
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public int width(int size) {
    return size + size % 2;
  }

  @Override
  public int addExcitations(
      double[] tile,
      int depth,
      int width,
      int[] entries,
      int from,
      int to,
      int limit,
      double[] in,
      double[] out) {
    int n = from;
    for (int i = 0; i < depth; i += 4) {
      for (int k = 0; k < width; k += 2) {
        int at = FIRST + i * SIDE + k;
        double a0 = tile[at], b0 = tile[at + 1];
        double a1 = tile[at + SIDE], b1 = tile[at + SIDE + 1];
        double a2 = tile[at + 2 * SIDE], b2 = tile[at + 2 * SIDE + 1];
        double a3 = tile[at + 3 * SIDE], b3 = tile[at + 3 * SIDE + 1];
        for (n = from; n < to && entries[n + 2] < limit; n += ExcitationLists.ENTRY) {
          int u = FIRST + entries[n] * depth + i;
          int v = FIRST + entries[n + 1] * width + k;
          double x0 = in[u], x1 = in[u + 1], x2 = in[u + 2], x3 = in[u + 3];
          out[v] += (a0 * x0 + a1 * x1) + (a2 * x2 + a3 * x3);
          out[v + 1] += (b0 * x0 + b1 * x1) + (b2 * x2 + b3 * x3);
        }
      }
    }
    return n;
  }

  @Override
  public void pack(double[] in, Members members, int column, double[] band) {
    for (int s = 0; s < members.size(); s++) {
      int u = members.starts()[s] + column;
      band[FIRST + 2 * s] = members.signs()[s] * in[u];
      band[FIRST + 2 * s + 1] = members.signs()[s] * in[u + 1];
    }
  }

  @Override
  public void addRows(
      double[][] weights,
      Members members,
      int from,
      int to,
      int column,
      double[] band,
      double[] out) {
    for (int row = from, block = 0; row < to; row += ROWS, block++) {
      double[] w = weights[block];
      double a0 = 0, a1 = 0, a2 = 0, b0 = 0, b1 = 0, b2 = 0;
      for (int s = 0; s < members.size(); s++) {
        double x = band[FIRST + 2 * s];
        double y = band[FIRST + 2 * s + 1];
        a0 += w[s * ROWS] * x;
        b0 += w[s * ROWS] * y;
        a1 += w[s * ROWS + 1] * x;
        b1 += w[s * ROWS + 1] * y;
        a2 += w[s * ROWS + 2] * x;
        b2 += w[s * ROWS + 2] * y;
      }
      add(a0, b0, members, row, column, out);
      add(a1, b1, members, row + 1, column, out);
      add(a2, b2, members, row + 2, column, out);
    }
  }

  private static void add(
      double first, double second, Members members, int row, int column, double[] out) {
    int at = members.starts()[row] + column;
    out[at] += members.signs()[row] * first;
    out[at + 1] += members.signs()[row] * second;
  }
}
