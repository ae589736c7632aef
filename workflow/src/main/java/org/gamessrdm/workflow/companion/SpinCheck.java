package org.gamessrdm.workflow.companion;

import org.gamessrdm.model.CiVector;

/**
 * Whether a vector is an eigenfunction of S², judged on its larger coefficients. S² ties together
 * determinants that lie far apart in a file, so this tests their order with no integrals, and even
 * when the log prints a single row.
 */
final class SpinCheck {
  private static final int SAMPLES = 1000;

  /** A wrong order leaves a residual as large as the coefficients; a loose convergence far less. */
  private static final double RELATIVE = 0.05;

  private static final double ABSOLUTE = 1e-4;

  private SpinCheck() {}

  static boolean holds(CiVector vector, double spin) {
    double[] coefficients = vector.coefficients();
    int stride = Math.max(1, vector.size() / SAMPLES);
    double residual = 0;
    double weight = 0;
    int row = 0;
    for (int from = 0; from < vector.size(); from += stride) {
      int largest = from;
      for (int at = from; at < Math.min(from + stride, vector.size()); at++) {
        largest = Math.abs(coefficients[at]) > Math.abs(coefficients[largest]) ? at : largest;
      }
      while (vector.rowStart()[row + 1] <= largest) {
        row++;
      }
      double c = coefficients[largest];
      double error =
          spinSquared(vector, row, vector.betaIndex()[largest], c) - spin * (spin + 1) * c;
      residual += error * error;
      // The leading determinants would hide the rest.
      weight += Math.min(c * c, 0.01);
    }
    return Math.sqrt(residual) < RELATIVE * Math.sqrt(weight) + ABSOLUTE;
  }

  /** One element of S²c, by S² = Sz(Sz + 1) + Nβ − Σ_pq E^α_pq E^β_qp. */
  private static double spinSquared(CiVector vector, int a, int b, double coefficient) {
    int[] alpha = vector.alpha().occupied(a);
    int[] beta = vector.beta().occupied(b);
    double sz = (alpha.length - beta.length) / 2.0;
    double sum = sz * (sz + 1) * coefficient;
    for (int q : beta) {
      if (vector.alpha().isOccupied(a, q)) {
        continue;
      }
      sum += coefficient;
      for (int p : alpha) {
        if (!vector.beta().isOccupied(b, p)) {
          int passed = between(alpha, p, q) + between(beta, p, q);
          double other =
              vector.coefficient(
                  moved(vector.alpha().string(a), p, q), moved(vector.beta().string(b), p, q));
          sum -= passed % 2 == 0 ? other : -other;
        }
      }
    }
    return sum;
  }

  private static int between(int[] occupied, int p, int q) {
    int count = 0;
    for (int orbital : occupied) {
      count += orbital > Math.min(p, q) && orbital < Math.max(p, q) ? 1 : 0;
    }
    return count;
  }

  private static long[] moved(long[] string, int p, int q) {
    string[p >> 6] ^= 1L << p;
    string[q >> 6] ^= 1L << q;
    return string;
  }
}
