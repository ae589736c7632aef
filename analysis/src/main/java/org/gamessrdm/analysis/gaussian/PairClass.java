package org.gamessrdm.analysis.gaussian;

import java.util.List;

/**
 * What all pairs of shell groups of two given shell types have in common: which Hermite Gaussians
 * occur in which product of functions. Functions a and b make component b · (size of the first
 * group) + a.
 */
final class PairClass {
  final int components;

  /** The highest order of a Hermite Gaussian. */
  final int order;

  /** Where the terms of each component begin, and where the last end. */
  private final int[] starts;

  /** The Hermite Gaussian of each term. */
  final int[] hermite;

  /** For each term, the places of its three factors in a {@link GaussianProduct}. */
  private final int[] factors;

  /** √(Λ|Λ) of each Hermite Gaussian of unit exponent. */
  private final double[] norms;

  PairClass(int[][] first, int[][] second, int order) {
    this.order = order;
    components = first.length * second.length;
    int terms = countTerms(first, second);
    starts = new int[components + 1];
    hermite = new int[terms];
    factors = new int[3 * terms];
    norms = new double[Hermite.count(order)];
    for (int h = 0; h < norms.length; h++) {
      double squared = Hermite.oddFactorials(Hermite.POWERS[h]) / (2 * Hermite.order(h) + 1);
      norms[h] = Math.sqrt(Math.sqrt(2 / Math.PI) * squared);
    }
    for (int ab = 0, term = 0; ab < components; ab++) {
      int[] i = first[ab % first.length];
      int[] j = second[ab / first.length];
      for (int h = 0; h < norms.length; h++) {
        int[] t = Hermite.POWERS[h];
        if (t[0] <= i[0] + j[0] && t[1] <= i[1] + j[1] && t[2] <= i[2] + j[2]) {
          for (int axis = 0; axis < 3; axis++) {
            factors[3 * term + axis] = GaussianProduct.index(axis, i[axis], j[axis], t[axis]);
          }
          hermite[term++] = h;
        }
      }
      starts[ab + 1] = term;
    }
  }

  static int countTerms(int[][] first, int[][] second) {
    int terms = 0;
    for (int[] i : first) {
      for (int[] j : second) {
        terms += (i[0] + j[0] + 1) * (i[1] + j[1] + 1) * (i[2] + j[2] + 1);
      }
    }
    return terms;
  }

  int terms() {
    return hermite.length;
  }

  /** Adds the terms of a product, given the coefficients of its primitives in each function. */
  void addTerms(
      GaussianProduct product, double factor, double[] first, double[] second, double[] terms) {
    double[] e = product.expansion;
    for (int ab = 0; ab < components; ab++) {
      double weight =
          factor * product.charge * first[ab % first.length] * second[ab / first.length];
      for (int t = starts[ab]; t < starts[ab + 1]; t++) {
        terms[t] += weight * e[factors[3 * t]] * e[factors[3 * t + 1]] * e[factors[3 * t + 2]];
      }
    }
  }

  /**
   * For each component, its terms times their Hermite Gaussians. Terms that are zero in all these
   * primitive pairs are left out, as many are on one atom or in a plane.
   */
  SumsOfProducts pattern(List<PrimitivePair> primitives) {
    boolean[] occurs = new boolean[terms()];
    for (PrimitivePair primitive : primitives) {
      double[] coefficients = primitive.coefficients();
      for (int t = 0; t < occurs.length; t++) {
        occurs[t] |= coefficients[t] != 0;
      }
    }
    SumsOfProducts pattern = SumsOfProducts.withRoom(components, terms());
    for (int ab = 0; ab < components; ab++) {
      pattern.begin(ab);
      for (int t = starts[ab]; t < starts[ab + 1]; t++) {
        if (occurs[t]) {
          pattern.add(ab, t, hermite[t]);
        }
      }
    }
    return pattern;
  }

  /** No less than Schwarz's √(ab|ab) for any component, by the triangle inequality. */
  double schwarzBound(double width, double[] terms) {
    double rootExponent = 1 / Math.sqrt(width);
    double[] scaled = new double[norms.length];
    double scale = Math.sqrt(rootExponent);
    for (int n = 0, h = 0; n <= order; n++, scale *= rootExponent) {
      for (int end = Hermite.count(n); h < end; h++) {
        scaled[h] = scale * norms[h];
      }
    }
    double largest = 0;
    for (int ab = 0; ab < components; ab++) {
      double sum = 0;
      for (int t = starts[ab]; t < starts[ab + 1]; t++) {
        sum += Math.abs(terms[t]) * scaled[hermite[t]];
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
