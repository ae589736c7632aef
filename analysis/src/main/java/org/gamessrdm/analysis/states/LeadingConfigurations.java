package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringPool;

/** Finds the configurations that weigh most in a state. */
public final class LeadingConfigurations {
  /** So many configurations are listed at most, and past the first none that weighs less. */
  public static final int MOST = 5;

  public static final double LEAST_WEIGHT = 0.01;

  private static final double ROUND_OFF = 1e-9;

  /** Configurations are first weighed in 2^12 bins, most of which prove too light to look into. */
  private static final int BIN_BITS = 12;

  private LeadingConfigurations() {}

  /** The leading configurations, by falling weight. */
  public static List<Configuration> of(CiVector vector) {
    double total = vector.weight();
    double[] bins = new double[1 << BIN_BITS];
    double largest = 0;
    for (int a = 0; a < vector.alpha().size(); a++) {
      largest = Math.max(largest, weighRow(vector, a, bins));
    }
    // The first configuration weighs no less than the heaviest determinant.
    double least = Math.min(largest, LEAST_WEIGHT * total) - 2 * ROUND_OFF * total;
    int words = vector.alpha().words();
    StringPool pool = new StringPool(2 * Long.SIZE * words);
    long[] key = new long[2 * words];
    double[] weights = new double[16];
    int[] example = new int[2 * weights.length];
    for (int a = 0; a < vector.alpha().size(); a++) {
      int end = vector.rowStart()[a + 1];
      for (int at = nextHeavy(vector, a, vector.rowStart()[a], bins, least);
          at < end;
          at = nextHeavy(vector, a, at + 1, bins, least)) {
        int b = vector.betaIndex()[at];
        for (int w = 0; w < words; w++) {
          key[2 * w] = vector.alpha().word(a, w) & vector.beta().word(b, w);
          key[2 * w + 1] = vector.alpha().word(a, w) ^ vector.beta().word(b, w);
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
    while (leading.size() < Math.min(MOST, pool.size())) {
      int best = heaviest(weights, pool.size(), ROUND_OFF * total);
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

  /** Adds the determinants of one α string to their bins, and returns the largest weight. */
  private static double weighRow(CiVector vector, int alpha, double[] bins) {
    double largest = 0;
    for (int at = vector.rowStart()[alpha]; at < vector.rowStart()[alpha + 1]; at++) {
      double weight = vector.coefficients()[at] * vector.coefficients()[at];
      bins[bin(vector, alpha, vector.betaIndex()[at])] += weight;
      largest = weight > largest ? weight : largest;
    }
    return largest;
  }

  /** The next determinant of an α string whose bin is not too light, or the end of its row. */
  private static int nextHeavy(CiVector vector, int alpha, int from, double[] bins, double least) {
    int at = from;
    while (at < vector.rowStart()[alpha + 1]
        && bins[bin(vector, alpha, vector.betaIndex()[at])] < least) {
      at++;
    }
    return at;
  }

  /** A hash that all determinants of one configuration share. */
  private static int bin(CiVector vector, int alpha, int beta) {
    long hash = 0;
    for (int w = 0; w < vector.alpha().words(); w++) {
      long up = vector.alpha().word(alpha, w);
      long down = vector.beta().word(beta, w);
      hash = ((hash + (up & down)) * 0x9E3779B97F4A7C15L + (up ^ down)) * 0xC2B2AE3D27D4EB4FL;
    }
    return (int) (hash >>> (Long.SIZE - BIN_BITS));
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
