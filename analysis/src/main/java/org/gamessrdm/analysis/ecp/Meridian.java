package org.gamessrdm.analysis.ecp;

import java.util.List;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.Vector3;

/**
 * A half-plane through a polar axis. On it a point is s × outward + c × axis, so a homogeneous
 * polynomial in x, y and z is one in s and c: an array of coefficients by the power of c.
 */
final class Meridian {
  /** x, y and z as such polynomials. */
  private final double[][] coordinates = new double[3][];

  /** The half-plane at an azimuth about an axis of length 1. */
  Meridian(double[] axis, double azimuth) {
    double[] first = Vector3.perpendicular(axis);
    double[] second = Vector3.cross(axis, first);
    for (int i = 0; i < 3; i++) {
      double outward = first[i] * StrictMath.cos(azimuth) + second[i] * StrictMath.sin(azimuth);
      coordinates[i] = new double[] {outward, axis[i]};
    }
  }

  /** A product of coordinates, such as "xxy". */
  double[] monomial(String letters) {
    double[] product = {1};
    for (int at = 0; at < letters.length(); at++) {
      product = times(product, coordinates[letters.charAt(at) - 'x']);
    }
    return product;
  }

  /**
   * The 2l + 1 real solid harmonics r^l Y_lm, with Y_lm of norm 1, by Eqs. 6.4.70 to 6.4.73 of
   * Helgaker, Jørgensen and Olsen, Molecular Electronic-Structure Theory.
   */
  double[][] harmonics(int l) {
    double[][] harmonics = new double[2 * l + 1][];
    double[] cosine = {Math.sqrt((2 * l + 1) / (4 * Math.PI))};
    double[] sine = {0};
    harmonics[l] = raise(cosine, 0, l);
    for (int m = 1; m <= l; m++) {
      double factor = m == 1 ? 1 : Math.sqrt((2 * m - 1.0) / (2 * m));
      double[] x = coordinates[0];
      double[] y = coordinates[1];
      double[] next = combine(factor, times(x, cosine), -factor, times(y, sine));
      sine = combine(factor, times(y, cosine), factor, times(x, sine));
      cosine = next;
      harmonics[l + m] = raise(cosine, m, l);
      harmonics[l - m] = raise(sine, m, l);
    }
    return harmonics;
  }

  /** From the harmonic (m, ±m) to (l, ±m). */
  private double[] raise(double[] start, int m, int l) {
    double[] below = new double[m];
    double[] current = start;
    for (int k = m; k < l; k++) {
      double norm = Math.sqrt((k + m + 1.0) * (k - m + 1));
      double[] next =
          combine(
              (2 * k + 1) / norm,
              times(coordinates[2], current),
              -Math.sqrt((k + m) * (k - m + 0.0)) / norm,
              times(below, new double[] {1, 0, 1}));
      below = current;
      current = next;
    }
    return current;
  }

  /** The product of two polynomials. */
  static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }

  private static double[] combine(double p, double[] a, double q, double[] b) {
    return Multiples.sum(List.of(a, b), p, q);
  }
}
