package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import org.gamessrdm.model.Shell;

/**
 * Numbers the Hermite Gaussians Λ_tuv by rising order t + u + v, so that those up to any order come
 * first.
 */
final class Hermite {
  /** The highest order in a product of two shells. */
  static final int PAIR_ORDER = 2 * Shell.MAX_ANGULAR_MOMENTUM;

  static final int MAX_ORDER = 2 * PAIR_ORDER;

  /** t, u and v of each. */
  static final int[][] POWERS = new int[count(MAX_ORDER)][];

  /** For each but the first, an axis along which its power is not zero. */
  static final int[] AXIS = new int[POWERS.length];

  /** The function with that power lowered by one. */
  static final int[] LOWER = new int[POWERS.length];

  /** The function with that power lowered by two, if there is one. */
  static final int[] LOWEST = new int[POWERS.length];

  /** That power less one. */
  static final double[] STEPS = new double[POWERS.length];

  /** The function whose powers are the sums of those of two others. */
  static final int[][] SUM = new int[count(PAIR_ORDER)][count(PAIR_ORDER)];

  static {
    for (int order = 0, h = 0; order <= MAX_ORDER; order++) {
      for (int t = order; t >= 0; t--) {
        for (int v = 0; v <= order - t; v++) {
          POWERS[h++] = new int[] {t, order - t - v, v};
        }
      }
    }
    for (int h = 1; h < POWERS.length; h++) {
      int[] p = POWERS[h].clone();
      AXIS[h] = p[0] > 0 ? 0 : p[1] > 0 ? 1 : 2;
      STEPS[h] = --p[AXIS[h]];
      LOWER[h] = index(p[0], p[1], p[2]);
      LOWEST[h] = --p[AXIS[h]] < 0 ? 0 : index(p[0], p[1], p[2]);
    }
    for (int h = 0; h < SUM.length; h++) {
      int[] p = POWERS[h];
      Arrays.setAll(
          SUM[h], g -> index(p[0] + POWERS[g][0], p[1] + POWERS[g][1], p[2] + POWERS[g][2]));
    }
  }

  private Hermite() {}

  /** How many there are up to this order. */
  static int count(int order) {
    return (order + 1) * (order + 2) * (order + 3) / 6;
  }

  static int index(int t, int u, int v) {
    return count(t + u + v - 1) + (u + v) * (u + v + 1) / 2 + v;
  }

  static int order(int h) {
    return POWERS[h][0] + POWERS[h][1] + POWERS[h][2];
  }

  /**
   * Sets the derivatives ∂^tuv of a function I(s) of a squared distance s, up to an order.
   *
   * @param apart the x, y and z of that distance
   * @param radial element k is 2^k d^k I/ds^k
   */
  static void differentiate(int order, double[] apart, double[] radial, double[] derivatives) {
    for (int k = order; k >= 0; k--) {
      for (int h = count(order - k) - 1; h > 0; h--) {
        derivatives[h] = apart[AXIS[h]] * derivatives[LOWER[h]] + STEPS[h] * derivatives[LOWEST[h]];
      }
      derivatives[0] = radial[k];
    }
  }

  /** (2t − 1)!! (2u − 1)!! (2v − 1)!!. */
  static double oddFactorials(int[] powers) {
    double product = 1;
    for (int power : powers) {
      for (int k = 2 * power - 1; k > 1; k -= 2) {
        product *= k;
      }
    }
    return product;
  }
}
