package org.gamessrdm.analysis.ecp;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.Vector3;

/**
 * T(r) = ∫ χ Y_lm dΩ for the shells of one angular momentum L on one atom, at a distance R from the
 * potential.
 *
 * <p>With the polar axis through the atom and u = 1 − cos θ, a primitive is exp(−α(r − R)²)
 * exp(−2αrRu) times a polynomial in r sin θ and r cos θ − R = (r − R) − ru. The azimuth leaves a
 * polynomial in u, so T is a sum of the moments of exp(−2αrRu) over u from 0 to 2. Nothing large
 * cancels, however tight the function, since all is expanded about its own centre.
 */
final class PartialWaves {
  /** Past this t, exp(−2t) is lost beside the moments of exp(−tu). */
  private static final double STEEP = 40;

  private final int momentum;
  private final int projectors;
  private final double distance;
  private final int components;

  /**
   * [l][c (l + 1) + f]: sin^(L − c + l − f) θ cos^f θ as a polynomial in u. It is empty for an odd
   * power of the sine, which the azimuth removes.
   */
  private final double[][][] polar;

  /** [l][c (l + 1) + f][component (2l + 1) + m]: what that is multiplied by, over all azimuths. */
  private final double[][][] azimuthal;

  /** [c][k]: the moment of u^k r^(L − c) (r cos θ − R)^c, over the contraction. */
  private final double[][] moments;

  private final double[] primitive;

  /**
   * Prepares for l below {@code projectors}.
   *
   * @param offset from the potential to the atom
   */
  PartialWaves(double[] offset, int momentum, int projectors) {
    this.momentum = momentum;
    this.projectors = projectors;
    distance = Dot.norm(offset);
    double[] axis = distance > 0 ? Vector3.unit(offset) : new double[] {0, 0, 1};
    components = Shell.components(momentum).size();
    polar = new double[projectors][][];
    azimuthal = new double[projectors][][];
    for (int l = 0; l < projectors; l++) {
      polar[l] = polar(l);
      azimuthal[l] = azimuthal(axis, l);
    }
    moments = new double[momentum + 1][momentum + projectors];
    primitive = new double[momentum + projectors];
  }

  private double[][] polar(int l) {
    double[][] polynomials = new double[(momentum + 1) * (l + 1)][0];
    for (int c = 0; c <= momentum; c++) {
      for (int f = (momentum - c + l) % 2; f <= l; f += 2) {
        double[] product = {1};
        for (int i = 0; i < (momentum - c + l - f) / 2; i++) {
          product = Meridian.times(product, new double[] {0, 2, -1});
        }
        for (int i = 0; i < f; i++) {
          product = Meridian.times(product, new double[] {1, -1});
        }
        polynomials[c * (l + 1) + f] = product;
      }
    }
    return polynomials;
  }

  /** L + l + 1 evenly spaced azimuths are exact for a polynomial of degree L + l. */
  private double[][] azimuthal(double[] axis, int l) {
    List<String> names = Shell.components(momentum);
    double[][] sums = new double[(momentum + 1) * (l + 1)][components * (2 * l + 1)];
    int azimuths = momentum + l + 1;
    double step = 2 * Math.PI / azimuths;
    for (int i = 0; i < azimuths; i++) {
      Meridian meridian = new Meridian(axis, i * step);
      double[][] harmonics = meridian.harmonics(l);
      for (int a = 0; a < components; a++) {
        double[] monomial = meridian.monomial(names.get(a));
        double weight =
            step * Shell.primitiveFactor(1, names.get(a)) / Shell.primitiveFactor(1, names.get(0));
        for (int term = 0; term < sums.length; term++) {
          for (int m = 0; m < harmonics.length; m++) {
            sums[term][a * harmonics.length + m] +=
                weight * monomial[term / (l + 1)] * harmonics[m][term % (l + 1)];
          }
        }
      }
    }
    return sums;
  }

  /**
   * Adds T(r) of a shell's functions to {@code waves[l][first + component][point (2l + 1) + m]}.
   *
   * @param coefficients of primitives that are not normalised, for the shell's first component
   */
  void add(
      double[] exponents,
      double[] coefficients,
      double r,
      double[][][] waves,
      int first,
      int point) {
    contract(exponents, coefficients, r);
    for (int l = 0; l < projectors; l++) {
      int width = 2 * l + 1;
      for (int term = 0; term < polar[l].length; term++) {
        double[] polynomial = polar[l][term];
        double integral = Dot.of(polynomial, moments[term / (l + 1)]);
        double[] factors = azimuthal[l][term];
        for (int a = 0; a < components && integral != 0; a++) {
          double[] wave = waves[l][first + a];
          for (int m = 0; m < width; m++) {
            wave[point * width + m] += integral * factors[a * width + m];
          }
        }
      }
    }
  }

  private void contract(double[] exponents, double[] coefficients, double r) {
    double gap = r - distance;
    Arrays.fill(moments[0], 0);
    for (int p = 0; p < exponents.length; p++) {
      double decay = exponents[p] * gap * gap;
      if (decay < 2 * RadialGrid.DECAY) {
        setMoments(2 * exponents[p] * r * distance);
        double weight = coefficients[p] * StrictMath.exp(-decay);
        for (int k = 0; k < primitive.length; k++) {
          moments[0][k] += weight * primitive[k];
        }
      }
    }
    for (int c = 1; c <= momentum; c++) {
      for (int k = 0; k + c < primitive.length; k++) {
        moments[c][k] = gap * moments[c - 1][k] - r * moments[c - 1][k + 1];
      }
    }
    double power = r;
    for (int c = momentum - 1; c >= 0; c--, power *= r) {
      for (int k = 0; k + c < primitive.length; k++) {
        moments[c][k] *= power;
      }
    }
  }

  /**
   * μ_k = ∫ u^k exp(−tu) du from 0 to 2, by t μ_k = k μ_(k−1) − 2^k exp(−2t), which is stable
   * upwards for large t and downwards for small.
   */
  private void setMoments(double t) {
    int top = primitive.length - 1;
    double end = t > STEEP ? 0 : t == 0 ? 1 : StrictMath.exp(-2 * t);
    if (2 * t > top + 1) {
      primitive[0] = (1 - end) / t;
      for (int k = 1; k <= top; k++) {
        end *= 2;
        primitive[k] = (k * primitive[k - 1] - end) / t;
      }
      return;
    }
    double term = 1.0 / (top + 1);
    double series = 0;
    for (int j = top + 2; term > 1e-17 * series; j++) {
      series += term;
      term *= 2 * t / j;
    }
    end = Math.scalb(end, top);
    primitive[top] = 2 * end * series;
    for (int k = top; k > 0; k--, end /= 2) {
      primitive[k - 1] = (t * primitive[k] + end) / k;
    }
  }
}
