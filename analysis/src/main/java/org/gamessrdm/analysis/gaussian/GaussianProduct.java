package org.gamessrdm.analysis.gaussian;

import java.util.List;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;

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

  /** A one-electron operator, as its integrals over a product of two primitives of charge 1. */
  interface Operator {
    /** Does the work that all components of a product share; false if their integrals vanish. */
    default boolean prepare(GaussianProduct product) {
      return true;
    }

    /** The integral between two components, given their powers of x, y and z. */
    double between(GaussianProduct product, int[] i, int[] j);
  }

  /** The coefficients E, at {@link #index}. */
  final double[] expansion = new double[3 * POWERS * POWERS * ORDERS];

  final double[] centre = new double[3];

  /** One over the sum of the exponents. */
  double width;

  /** The integral of the product of the two exponentials. */
  double charge;

  /** The highest order of a Hermite Gaussian in the product. */
  int order;

  private double a;
  private double b;

  /**
   * An operator's matrix between the functions of some groups.
   *
   * @param extra 1 if the operator takes {@linkplain #ofDerivatives derivatives}, and otherwise 0
   */
  static SymmetricMatrix matrix(
      List<ShellGroup> groups, int functions, int extra, Operator operator) {
    SymmetricMatrix matrix = SymmetricMatrix.zero(functions);
    GaussianProduct product = new GaussianProduct();
    for (int m = 0; m < groups.size(); m++) {
      for (ShellGroup second : groups.subList(0, m + 1)) {
        product.addPair(groups.get(m), second, extra, operator, matrix.packed());
      }
    }
    return matrix;
  }

  private void addPair(
      ShellGroup first, ShellGroup second, int extra, Operator operator, double[] packed) {
    for (int k = 0; k < first.exponents.length; k++) {
      for (int l = 0; l < second.exponents.length; l++) {
        boolean present = set(first, k, second, l, extra) && operator.prepare(this);
        for (int f = 0; present && f < first.size(); f++) {
          for (int g = 0; g < (first.equals(second) ? f + 1 : second.size()); g++) {
            double weight = first.coefficients[k][f] * second.coefficients[l][g] * charge;
            packed[Combinatorics.triangle(first.functions[f], second.functions[g])] +=
                weight * operator.between(this, first.powers[f], second.powers[g]);
          }
        }
      }
    }
  }

  static int index(int axis, int i, int j, int t) {
    return ((axis * POWERS + i) * POWERS + j) * ORDERS + t;
  }

  /**
   * Expands primitive {@code k} of one group times primitive {@code l} of another, for powers up to
   * {@code extra} above their own. False if the product vanishes.
   */
  boolean set(ShellGroup first, int k, ShellGroup second, int l, int extra) {
    a = first.exponents[k];
    b = second.exponents[l];
    width = 1 / (a + b);
    double decay = a * b * width * first.distanceSquared(second);
    if (decay > LARGEST_DECAY) {
      return false;
    }
    charge = Math.PI * width * Math.sqrt(Math.PI * width) * StrictMath.exp(-decay);
    order = first.momentum + second.momentum;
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

  /** The overlap of two components along the other two axes. */
  double across(int axis, int[] i, int[] j) {
    int y = (axis + 1) % 3;
    int z = (axis + 2) % 3;
    return expansion[index(y, i[y], j[y], 0)] * expansion[index(z, i[z], j[z], 0)];
  }

  /** Σ E_u E_v times the value of Λ_tuv, over the other two axes; t belongs to the given one. */
  double across(int axis, int[] i, int[] j, int t, double[] values) {
    int y = (axis + 1) % 3;
    int z = (axis + 2) % 3;
    double sum = 0;
    for (int u = 0; u <= i[y] + j[y]; u++) {
      for (int v = 0; v <= i[z] + j[z]; v++) {
        int h =
            axis == 0
                ? Hermite.index(t, u, v)
                : axis == 1 ? Hermite.index(v, t, u) : Hermite.index(u, v, t);
        sum += expansion[index(y, i[y], j[y], u)] * expansion[index(z, i[z], j[z], v)] * values[h];
      }
    }
    return sum;
  }

  /**
   * E(i,j,t) of the derivatives of the two factors. That of x^i exp(−ax²) has the form i x^(i−1) −
   * 2a x^(i+1), so the expansion needs one extra power.
   */
  double ofDerivatives(int axis, int i, int j, int t) {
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
