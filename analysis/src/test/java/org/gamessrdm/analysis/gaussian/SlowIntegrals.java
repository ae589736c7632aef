package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Shell;

/**
 * AO integrals by another road: 1/r is 2/√π times the integral of exp(−u²r²) over u, taken by
 * quadrature, and what is left along each axis is a moment of a normal distribution.
 */
final class SlowIntegrals {
  private static final double[][] RULE = gaussLegendre(32);

  /** One primitive of a shell, times its coefficient and the norm of each component. */
  private record Primitive(
      int start, int l, double exponent, double[] centre, int[][] powers, double[] factors) {}

  /** The product of two: {@code scale} exp(−p |r − centre|²). */
  private record Product(Primitive a, Primitive b, double p, double[] centre, double scale) {}

  private final int n;
  private final List<Product> products = new ArrayList<>();

  SlowIntegrals(Basis basis, Geometry geometry) {
    n = basis.functions();
    List<Primitive> primitives = new ArrayList<>();
    int start = 0;
    for (Shell shell : basis.shells()) {
      Atom atom = geometry.atoms().get(shell.atom());
      for (int k = 0; k < shell.exponents().length; k++) {
        primitives.add(primitive(shell, k, start, new double[] {atom.x(), atom.y(), atom.z()}));
      }
      start += shell.functions();
    }
    for (Primitive a : primitives) {
      for (Primitive b : primitives) {
        if (a.start >= b.start) {
          double p = a.exponent + b.exponent;
          double[] centre = new double[3];
          Arrays.setAll(centre, x -> (a.exponent * a.centre[x] + b.exponent * b.centre[x]) / p);
          products.add(
              new Product(
                  a,
                  b,
                  p,
                  centre,
                  Math.exp(-a.exponent * b.exponent / p * squared(a.centre, b.centre))));
        }
      }
    }
  }

  private static Primitive primitive(Shell shell, int k, int start, double[] centre) {
    double a = shell.exponents()[k];
    int[][] powers = new int[shell.functions()][3];
    double[] factors = new double[powers.length];
    for (int f = 0; f < powers.length; f++) {
      for (char axis : Shell.components(shell.angularMomentum()).get(f).toCharArray()) {
        powers[f][axis - 'x']++;
      }
      double self = Math.pow(Math.PI / (2 * a), 1.5);
      for (int power : powers[f]) {
        self *= moment(power, power, 0, 0, 1 / (4 * a));
      }
      factors[f] = shell.coefficients()[k] / Math.sqrt(self);
    }
    return new Primitive(start, shell.angularMomentum(), a, centre, powers, factors);
  }

  /** The mean of (x + a)^i (x + b)^j for a normal x about zero. */
  private static double moment(int i, int j, double a, double b, double variance) {
    if (i < 0 || j < 0) {
      return 0;
    } else if (i == 0) {
      return j == 0 ? 1 : moment(j, 0, b, a, variance);
    }
    return a * moment(i - 1, j, a, b, variance)
        + variance
            * ((i - 1) * moment(i - 2, j, a, b, variance)
                + j * moment(i - 1, j - 1, a, b, variance));
  }

  private interface Element {
    double of(Product product, int[] i, int[] j);
  }

  private double[] matrix(Element element) {
    double[] packed = new double[n * (n + 1) / 2];
    for (Product ab : products) {
      for (int f = 0; f < ab.a.powers.length; f++) {
        for (int g = 0; g < ab.b.powers.length && ab.b.start + g <= ab.a.start + f; g++) {
          packed[Combinatorics.triangle(ab.a.start + f, ab.b.start + g)] +=
              ab.scale
                  * ab.a.factors[f]
                  * ab.b.factors[g]
                  * element.of(ab, ab.a.powers[f], ab.b.powers[g]);
        }
      }
    }
    return packed;
  }

  /** The integral of the product's polynomial times exp(−p |r − P|² − w |r − point|²). */
  private static double weighted(Product ab, int[] i, int[] j, double w, double[] point) {
    double total = ab.p + w;
    double value =
        Math.pow(Math.PI / total, 1.5) * Math.exp(-ab.p * w / total * squared(ab.centre, point));
    for (int x = 0; x < 3; x++) {
      double mean = (ab.p * ab.centre[x] + w * point[x]) / total;
      value *= moment(i[x], j[x], mean - ab.a.centre[x], mean - ab.b.centre[x], 0.5 / total);
    }
    return value;
  }

  double[] overlap() {
    return matrix((ab, i, j) -> weighted(ab, i, j, 0, ab.centre));
  }

  /** By x = (x − B) + B, with B the centre of the second function. */
  double[] position(int x) {
    return matrix(
        (ab, i, j) -> {
          int[] raised = j.clone();
          raised[x]++;
          return weighted(ab, i, raised, 0, ab.centre)
              + ab.b.centre[x] * weighted(ab, i, j, 0, ab.centre);
        });
  }

  /** Applies the Laplacian to the second function. */
  double[] kinetic() {
    return matrix(
        (ab, i, j) -> {
          double b = ab.b.exponent;
          double sum = 0;
          for (int x = 0; x < 3; x++) {
            double[] factors = {j[x] * (j[x] - 1), -2 * b * (2 * j[x] + 1), 4 * b * b};
            for (int term = 0; term < 3; term++) {
              int[] shifted = j.clone();
              shifted[x] += 2 * term - 2;
              sum += factors[term] * weighted(ab, i, shifted, 0, ab.centre);
            }
          }
          return -sum / 2;
        });
  }

  double[] attraction(Geometry geometry) {
    return matrix((ab, i, j) -> attraction(geometry, ab, i, j));
  }

  /** Differentiates each function into two others, whose attraction is then taken. */
  double[] gradientAttraction(Geometry geometry) {
    return matrix(
        (ab, i, j) -> {
          double sum = 0;
          for (int x = 0; x < 3; x++) {
            for (int term = 0; term < 4; term++) {
              int[] left = i.clone();
              int[] right = j.clone();
              left[x] += term % 2 == 0 ? -1 : 1;
              right[x] += term / 2 == 0 ? -1 : 1;
              double factor =
                  (term % 2 == 0 ? i[x] : -2 * ab.a.exponent)
                      * (term / 2 == 0 ? j[x] : -2 * ab.b.exponent);
              sum += factor == 0 ? 0 : factor * attraction(geometry, ab, left, right);
            }
          }
          return sum;
        });
  }

  /** With u² = p t² / (1 − t²). */
  private static double attraction(Geometry geometry, Product ab, int[] i, int[] j) {
    double sum = 0;
    for (Atom atom : geometry.atoms()) {
      double[] point = {atom.x(), atom.y(), atom.z()};
      for (double[] node : rule(ab.p * squared(ab.centre, point))) {
        double rest = 1 - node[0] * node[0];
        sum -=
            atom.charge()
                * node[1]
                * 2
                * Math.sqrt(ab.p / Math.PI / rest)
                / rest
                * weighted(ab, i, j, ab.p * node[0] * node[0] / rest, point);
      }
    }
    return sum;
  }

  /** All (ij|kl), packed as in {@link Hamiltonian}. */
  double[] repulsion() {
    double[] packed = Hamiltonian.newTwoElectron(n);
    for (Product ab : products) {
      for (Product cd : products) {
        if (ab.a.start >= cd.a.start) {
          addRepulsion(ab, cd, packed);
        }
      }
    }
    return packed;
  }

  private static void addRepulsion(Product ab, Product cd, double[] packed) {
    Primitive[] four = {ab.a, ab.b, cd.a, cd.b};
    int[] strides = {1, 0, 0, 0, 0};
    for (int m = 0; m < 4; m++) {
      strides[m + 1] = strides[m] * (four[m].l + 1);
    }
    double argument = ab.p * cd.p / (ab.p + cd.p) * squared(ab.centre, cd.centre);
    double[][] rule = rule(argument);
    double[][][] moments = new double[3][][];
    Arrays.setAll(moments, x -> moments(ab, cd, rule, strides, x));
    double scale =
        ab.scale * cd.scale * 2 * Math.pow(Math.PI, 2.5) / (ab.p * cd.p * Math.sqrt(ab.p + cd.p));
    double[] weights = new double[RULE.length];
    Arrays.setAll(weights, k -> rule[k][1] * Math.exp(-argument * rule[k][0] * rule[k][0]));
    int count =
        Arrays.stream(four)
            .mapToInt(primitive -> primitive.powers.length)
            .reduce(1, (x, y) -> x * y);
    for (int number = 0; number < count; number++) {
      int[] function = new int[4];
      int[] place = new int[3];
      double factor = scale;
      for (int m = 0, rest = number; m < 4; rest /= four[m++].powers.length) {
        int f = rest % four[m].powers.length;
        function[m] = four[m].start + f;
        factor *= four[m].factors[f];
        for (int x = 0; x < 3; x++) {
          place[x] += strides[m] * four[m].powers[f][x];
        }
      }
      int ij = Combinatorics.triangle(function[0], function[1]);
      int kl = Combinatorics.triangle(function[2], function[3]);
      if (function[0] >= function[1] && function[2] >= function[3] && ij >= kl) {
        for (int k = 0; k < weights.length; k++) {
          packed[Combinatorics.triangle(ij, kl)] +=
              factor
                  * weights[k]
                  * moments[0][place[0]][k]
                  * moments[1][place[1]][k]
                  * moments[2][place[2]][k];
        }
      }
    }
  }

  /** Means of (x₁−A)^i (x₁−B)^j (x₂−C)^k (x₂−D)^l at each node, by Stein's lemma. */
  private static double[][] moments(Product ab, Product cd, double[][] rule, int[] strides, int x) {
    Primitive[] four = {ab.a, ab.b, cd.a, cd.b};
    double[][] table = new double[strides[4]][RULE.length];
    Arrays.fill(table[0], 1);
    for (int at = 1; at < table.length; at++) {
      int m = 3;
      while (at < strides[m]) {
        m--;
      }
      Product own = m < 2 ? ab : cd;
      Product other = m < 2 ? cd : ab;
      int lower = at - strides[m];
      for (int k = 0; k < RULE.length; k++) {
        double pull = rule[k][0] * rule[k][0] / (ab.p + cd.p);
        double mean = own.centre[x] + other.p * pull * (other.centre[x] - own.centre[x]);
        table[at][k] = (mean - four[m].centre[x]) * table[lower][k];
        for (int o = 0; o < 4; o++) {
          int power = lower % strides[o + 1] / strides[o];
          double covariance = o / 2 == m / 2 ? (1 - other.p * pull) / (2 * own.p) : pull / 2;
          table[at][k] += power == 0 ? 0 : power * covariance * table[lower - strides[o]][k];
        }
      }
    }
    return table;
  }

  private static double squared(double[] a, double[] b) {
    return (a[0] - b[0]) * (a[0] - b[0])
        + (a[1] - b[1]) * (a[1] - b[1])
        + (a[2] - b[2]) * (a[2] - b[2]);
  }

  /** The rule, shrunk to where exp(−argument · t²) has not died away. */
  private static double[][] rule(double argument) {
    double end = Math.min(1, Math.sqrt(70 / argument));
    return Arrays.stream(RULE)
        .map(node -> new double[] {end * node[0], end * node[1]})
        .toArray(double[][]::new);
  }

  /** Nodes and weights for an even function from 0 to 1: half of a rule with twice as many. */
  static double[][] gaussLegendre(int nodes) {
    int degree = 2 * nodes;
    double[][] rule = new double[nodes][];
    for (int k = 0; k < nodes; k++) {
      double x = Math.cos(Math.PI * (k + 0.75) / (degree + 0.5));
      double slope = 0;
      for (int step = 0; step < 8; step++) {
        double value = 1;
        double previous = 0;
        for (int m = 1; m <= degree; m++) {
          double next = ((2 * m - 1) * x * value - (m - 1) * previous) / m;
          previous = value;
          value = next;
        }
        slope = degree * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      rule[k] = new double[] {x, 2 / ((1 - x * x) * slope * slope)};
    }
    return rule;
  }
}
