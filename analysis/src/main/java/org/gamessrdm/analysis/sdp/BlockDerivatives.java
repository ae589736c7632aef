package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;

/**
 * The sparse matrices F_i = ∂M/∂x_i of one diagonal block, the fullest first. Each is kept as a
 * triangle with half its diagonal, H_i, so that F_i = H_i + H_iᵀ.
 */
final class BlockDerivatives {
  /** How many operations of a matrix product take the time of one pair of terms. */
  private static final double PAIR = 40;

  /** What a matrix product costs before its first operation, in operations. */
  private static final double OVERHEAD = 30_000;

  private final int n;
  private final int[] variables;
  private final int[] starts;
  private final int[] rows;
  private final int[] columns;
  private final double[] factors;

  BlockDerivatives(DiagonalBlock block, int allVariables) {
    n = block.order();
    int[] counts = new int[allVariables];
    for (int variable : block.variables()) {
      counts[variable]++;
    }
    variables =
        IntStream.range(0, allVariables)
            .filter(v -> counts[v] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(v -> -counts[v]))
            .mapToInt(Integer::intValue)
            .toArray();
    starts = new int[variables.length + 1];
    int[] next = new int[allVariables];
    for (int i = 0; i < variables.length; i++) {
      next[variables[i]] = starts[i];
      starts[i + 1] = starts[i] + counts[variables[i]];
    }
    rows = new int[block.variables().length];
    columns = new int[rows.length];
    factors = new double[rows.length];
    for (int r = 0, element = 0; r < n; r++) {
      for (int c = 0; c <= r; c++, element++) {
        for (int term = block.starts()[element]; term < block.starts()[element + 1]; term++) {
          int at = next[block.variables()[term]]++;
          rows[at] = r;
          columns[at] = c;
          factors[at] = block.factors()[term] * (r == c ? 0.5 : 1);
        }
      }
    }
  }

  /**
   * Adds tr(F_i W F_j W) to element (i,j) or (j,i) of a matrix over all variables, and half of it
   * on the diagonal. Only the rows i of one stripe are touched, so that stripes can run side by
   * side.
   */
  void addTraces(double[] w, int stripe, int stripes, double[][] sum, MatrixProducts products) {
    double[] terms = new double[rows.length];
    Dense dense = new Dense(w, products);
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] % stripes != stripe) {
        continue;
      }
      int own = starts[i + 1] - starts[i];
      if (PAIR * own * (rows.length - starts[i]) > OVERHEAD + 2.0 * n * n * Math.min(own + 8, n)) {
        dense.fill(i, terms);
      } else {
        fillByPairs(i, w, terms);
      }
      double[] row = sum[variables[i]];
      for (int j = i; j < variables.length; j++) {
        double trace = 0;
        for (int t = starts[j]; t < starts[j + 1]; t++) {
          trace += factors[t] * terms[t];
        }
        row[variables[j]] += j == i ? trace : 2 * trace;
      }
    }
  }

  /** Sets the elements of W F_i W at the terms of i and of all later variables. */
  private void fillByPairs(int i, double[] w, double[] terms) {
    Arrays.fill(terms, starts[i], terms.length, 0);
    for (int s = starts[i]; s < starts[i + 1]; s++) {
      int a = rows[s] * n;
      int b = columns[s] * n;
      double factor = factors[s];
      for (int t = starts[i]; t < terms.length; t++) {
        terms[t] +=
            factor * (w[a + rows[t]] * w[b + columns[t]] + w[a + columns[t]] * w[b + rows[t]]);
      }
    }
  }

  /**
   * Finds the Schur complement through the product W (H_i W), over those rows of H_i that are not
   * empty.
   */
  private final class Dense {
    private final double[] w;
    private final MatrixProducts products;
    private final double[] left = new double[n * n];
    private final double[] right = new double[n * n];
    private final double[] product = new double[n * n];

    Dense(double[] w, MatrixProducts products) {
      this.w = w;
      this.products = products;
    }

    void fill(int i, double[] terms) {
      int depth = 0;
      for (int s = starts[i]; s < starts[i + 1]; s++) {
        if (s == starts[i] || rows[s] != rows[s - 1]) {
          System.arraycopy(w, rows[s] * n, left, depth * n, n);
          Arrays.fill(right, depth * n, ++depth * n, 0);
        }
        for (int k = 0, to = (depth - 1) * n, from = columns[s] * n; k < n; k++) {
          right[to + k] += factors[s] * w[from + k];
        }
      }
      products.multiply(
          MatrixView.of(left, depth, n).transposed(),
          MatrixView.of(right, depth, n),
          MatrixView.of(product, n, n));
      for (int t = starts[i]; t < terms.length; t++) {
        terms[t] = product[rows[t] * n + columns[t]] + product[columns[t] * n + rows[t]];
      }
    }
  }
}
