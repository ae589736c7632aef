package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.result.Configuration;

/** The character of one state. */
public final class Characters {
  /** So many configurations are listed at most, and past the first none that weighs less. */
  public static final int MOST = 5;

  public static final double LEAST_WEIGHT = 0.01;

  private Characters() {}

  /** Σ n²(2 − n)² (Head-Gordon, Chem. Phys. Lett. 372, 508). */
  public static double unpairedElectrons(double[] occupations) {
    double sum = 0;
    for (double n : occupations) {
      sum += n * n * (2 - n) * (2 - n);
    }
    return sum;
  }

  /** The leading configurations, by falling weight. */
  public static List<Configuration> configurations(CiVector vector) {
    int words = vector.alpha().words();
    StringPool pool = new StringPool(2 * Long.SIZE * words);
    long[] key = new long[2 * words];
    double[] weights = new double[16];
    int[] example = new int[2 * weights.length];
    for (int a = 0; a < vector.alpha().size(); a++) {
      long[] alpha = vector.alpha().string(a);
      for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
        int b = vector.betaIndex()[at];
        for (int w = 0; w < words; w++) {
          key[2 * w] = alpha[w] & vector.beta().word(b, w);
          key[2 * w + 1] = alpha[w] ^ vector.beta().word(b, w);
        }
        int number = pool.intern(key);
        if (number == weights.length) {
          weights = Arrays.copyOf(weights, 2 * number);
          example = Arrays.copyOf(example, 4 * number);
        }
        weights[number] += vector.coefficients()[at] * vector.coefficients()[at];
        example[2 * number] = a;
        example[2 * number + 1] = b;
      }
    }
    List<Configuration> leading = new ArrayList<>();
    double total = Arrays.stream(weights).sum();
    while (leading.size() < Math.min(MOST, pool.size())) {
      int best = heaviest(weights, pool.size(), 1e-9 * total);
      if (!leading.isEmpty() && weights[best] < LEAST_WEIGHT * total) {
        break;
      }
      leading.add(
          new Configuration(
              occupations(vector, example[2 * best], example[2 * best + 1]),
              weights[best] / total));
      weights[best] = -1;
    }
    return leading;
  }

  /** Round-off must not order weights that symmetry makes equal. */
  private static int heaviest(double[] weights, int count, double roundOff) {
    int best = 0;
    for (int n = 1; n < count; n++) {
      best = weights[n] > weights[best] + roundOff ? n : best;
    }
    return best;
  }

  private static String occupations(CiVector vector, int alpha, int beta) {
    char[] digits = vector.alpha().text(alpha).toCharArray();
    for (int orbital : vector.beta().occupied(beta)) {
      digits[orbital]++;
    }
    return new String(digits);
  }
}
