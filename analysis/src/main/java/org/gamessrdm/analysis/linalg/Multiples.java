package org.gamessrdm.analysis.linalg;

import java.util.List;

/** Sums of multiples of vectors. */
public final class Multiples {
  private Multiples() {}

  /** Adds factor · terms to a sum. */
  public static void add(double factor, double[] terms, double[] sum) {
    if (factor != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * terms[i];
      }
    }
  }

  /** Sets {@code to}, which may be the vector itself, to a multiple of it. */
  public static void scale(double[] vector, double factor, double[] to) {
    for (int i = 0; i < vector.length; i++) {
      to[i] = factor * vector[i];
    }
  }

  /** Σ factor · vector, over one vector or more. */
  public static double[] sum(List<double[]> vectors, double... factors) {
    double[] sum = new double[vectors.get(0).length];
    for (int n = 0; n < vectors.size(); n++) {
      add(factors[n], vectors.get(n), sum);
    }
    return sum;
  }
}
