package org.gamessrdm.analysis.gaussian;

import org.gamessrdm.model.Shell;

/**
 * The product of two primitives, as {@link #charge} times a sum of Hermite Gaussians whose first
 * has unit charge. Along each axis x_A^i x_B^j becomes Σ_t E(i,j,t) Λ_t. An instance is reused.
 */
final class GaussianProduct {
  /** The kinetic energy raises a power by one. */
  private static final int POWERS = Shell.MAX_ANGULAR_MOMENTUM + 2;

  private static final int ORDERS = 2 * POWERS + 1;

  /** Past this, a product is below 1e-30 of its factors. */
  private static final double LARGEST_DECAY = 70;

  /** The coefficients E, at {@link #index}. */
  final double[] expansion = new double[3 * POWERS * POWERS * ORDERS];

  final double[] centre = new double[3];

  /** One over the sum of the exponents. */
  double width;

  /** The integral of the product of the two exponentials. */
  double charge;

  static int index(int axis, int i, int j, int t) {
    return ((axis * POWERS + i) * POWERS + j) * ORDERS + t;
  }

  /** The integral of exp(−a r_A²) exp(−b r_B²). */
  static double charge(double a, double b, double distanceSquared) {
    double width = 1 / (a + b);
    double decay = a * b * width * distanceSquared;
    return decay > LARGEST_DECAY
        ? 0
        : Math.PI * width * Math.sqrt(Math.PI * width) * StrictMath.exp(-decay);
  }

  /**
   * Expands primitive {@code k} of one group times primitive {@code l} of another, for powers up to
   * {@code extra} above their own. False if the product vanishes.
   */
  boolean set(ShellGroup first, int k, ShellGroup second, int l, int extra) {
    double a = first.exponents[k];
    double b = second.exponents[l];
    charge = charge(a, b, first.distanceSquared(second));
    if (charge == 0) {
      return false;
    }
    width = 1 / (a + b);
    for (int axis = 0; axis < 3; axis++) {
      double apart = second.centre[axis] - first.centre[axis];
      centre[axis] = first.centre[axis] + b * width * apart;
      expansion[index(axis, 0, 0, 0)] = 1;
      for (int i = 0; i <= first.momentum + extra; i++) {
        int at = index(axis, i, 0, 0);
        if (i > 0) {
          raise(at - POWERS * ORDERS, at, i, b * width * apart);
        }
        for (int j = 1; j <= second.momentum + extra; j++, at += ORDERS) {
          raise(at, at + ORDERS, i + j, -a * width * apart);
        }
      }
    }
    return true;
  }

  /** E(i,j,t) along an axis; zero for a negative power. */
  double coefficient(int axis, int i, int j, int t) {
    return i < 0 || j < 0 ? 0 : expansion[index(axis, i, j, t)];
  }

  /**
   * E(i,j,t) of the derivatives of the two factors, whose exponents are a and b. Each derivative
   * has the form i x^(i−1) − 2a x^(i+1), so the expansion needs one extra power.
   */
  double ofDerivatives(int axis, int i, double a, int j, double b, int t) {
    return i * j * coefficient(axis, i - 1, j - 1, t)
        - 2 * a * j * coefficient(axis, i + 1, j - 1, t)
        - 2 * b * i * coefficient(axis, i - 1, j + 1, t)
        + 4 * a * b * coefficient(axis, i + 1, j + 1, t);
  }

  /** E'(t) = E(t − 1) / 2p + X E(t) + (t + 1) E(t + 1). Terms past a row's order stay zero. */
  private void raise(int from, int to, int order, double shift) {
    double below = 0;
    for (int t = 0; t <= order; t++) {
      double here = expansion[from + t];
      expansion[to + t] = 0.5 * width * below + shift * here + (t + 1) * expansion[from + t + 1];
      below = here;
    }
  }
}
