package org.gamessrdm.analysis.gaussian;

/** The Boys function F_n(T), the integral of x^(2n) exp(−T x²) from 0 to 1. */
final class Boys {
  /** F_0(T) √T for large T. */
  static final double TAIL = Math.sqrt(Math.PI) / 2;

  private static final int PER_UNIT = 8;
  private static final int TAYLOR_TERMS = 8;

  /** A row holds F_0, F_1... at one point of the grid, and then exp(−T). */
  private static final int ROW = Hermite.MAX_ORDER + TAYLOR_TERMS + 1;

  private static final double[] TABLE =
      new double[(((int) far(Hermite.MAX_ORDER)) * PER_UNIT + 1) * ROW];
  private static final double[] ODD_INVERSES = new double[ROW];

  static {
    int top = ROW - 2;
    for (int n = 0; n < ROW; n++) {
      ODD_INVERSES[n] = 1.0 / (2 * n + 1);
    }
    for (int at = 0; at < TABLE.length; at += ROW) {
      double t = (double) at / (ROW * PER_UNIT);
      double decay = StrictMath.exp(-t);
      double sum = 0;
      double term = ODD_INVERSES[top];
      for (int odd = 2 * top + 3; term > 1e-17 * sum; odd += 2) {
        sum += term;
        term *= 2 * t / odd;
      }
      TABLE[at + top + 1] = decay;
      TABLE[at + top] = decay * sum;
      for (int n = top - 1; n >= 0; n--) {
        TABLE[at + n] = (2 * t * TABLE[at + n + 1] + decay) * ODD_INVERSES[n];
      }
    }
  }

  private Boys() {}

  /** The T from which exp(−T) is lost in the round-off of integrals up to this order. */
  static double far(int order) {
    return 32 + 2 * order;
  }

  /** Sets {@code values[at + n * step]} to F_n(t), for n up to {@code order}. */
  static void fill(int order, double t, double[] values, int at, int step) {
    if (t < far(order)) {
      fillNear(order, t, values, at, step);
      return;
    }
    double inverse = 1 / t;
    double value = TAIL * Math.sqrt(inverse);
    for (int n = 0; n <= order; n++) {
      values[at + n * step] = value;
      value *= (n + 0.5) * inverse;
    }
  }

  /**
   * Sets the values as {@link #fill} does, for a t below {@link #far}: the highest by a Taylor
   * series, and the others by the recurrence downwards.
   */
  static void fillNear(int order, double t, double[] values, int at, int step) {
    int point = (int) (t * PER_UNIT + 0.5);
    double d = point * (1.0 / PER_UNIT) - t;
    double d2 = d * d;
    double d4 = d2 * d2;
    double[] f = TABLE;
    int k = point * ROW + order;
    double value =
        (f[k] + d * f[k + 1] + d2 * (f[k + 2] * (1.0 / 2) + d * (1.0 / 6) * f[k + 3]))
            + d4
                * (f[k + 4] * (1.0 / 24)
                    + d * (1.0 / 120) * f[k + 5]
                    + d2 * (f[k + 6] * (1.0 / 720) + d * (1.0 / 5040) * f[k + 7]));
    values[at + order * step] = value;
    if (order > 0) {
      double rest =
          (1 + d + d2 * (1.0 / 2 + d * (1.0 / 6)))
              + d4
                  * (1.0 / 24
                      + d * (1.0 / 120)
                      + d2 * (1.0 / 720 + d * (1.0 / 5040) + d2 * (1.0 / 40320)));
      double decay = f[point * ROW + ROW - 1] * rest;
      for (int n = order - 1; n >= 0; n--) {
        value = (2 * t * value + decay) * ODD_INVERSES[n];
        values[at + n * step] = value;
      }
    }
  }
}
