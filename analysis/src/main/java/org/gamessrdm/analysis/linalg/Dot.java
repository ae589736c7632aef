package org.gamessrdm.analysis.linalg;

/** The dot product, in four sums at a time so that additions overlap. */
public final class Dot {
  private Dot() {}

  public static double of(double[] x, double[] y) {
    return of(x, 0, y, 0, x.length);
  }

  /** Of the stretches of this length that begin at {@code xAt} and {@code yAt}. */
  public static double of(double[] x, int xAt, double[] y, int yAt, int length) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int n = 0;
    for (; n < length - 3; n += 4) {
      s0 += x[xAt + n] * y[yAt + n];
      s1 += x[xAt + n + 1] * y[yAt + n + 1];
      s2 += x[xAt + n + 2] * y[yAt + n + 2];
      s3 += x[xAt + n + 3] * y[yAt + n + 3];
    }
    for (; n < length; n++) {
      s0 += x[xAt + n] * y[yAt + n];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double norm(double[] x) {
    return Math.sqrt(of(x, x));
  }
}
