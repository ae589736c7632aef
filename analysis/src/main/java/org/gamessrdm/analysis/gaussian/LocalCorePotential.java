package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The local part of a core potential, in closed form for any power of r. An instance serves one
 * thread.
 *
 * <p>A Gaussian exp(−p r_P²) at a distance √s from the term r^(n−2) exp(−ζr²) gives
 *
 * <pre>I(s) = 2π Γ(a) q^−a exp(−pζs/q) M(3/2 − a, 3/2, −p²s/q),  a = (n + 1)/2,  q = p + ζ,</pre>
 *
 * <p>where M is Kummer's function. Hermite Gaussians give its derivatives with respect to P, which
 * follow from those with respect to s just as for the attraction of a nucleus.
 */
final class LocalCorePotential {
  /** A term that has fallen by exp(−DECAY) at a product of primitives is left out. */
  private static final double DECAY = 42;

  /** From this argument on, the asymptotic series of M reaches full precision. */
  private static final double ASYMPTOTIC = 70;

  private static final double PRECISION = 1e-17;

  private final GaussianProduct product = new GaussianProduct();
  private final double[] kummer = new double[Hermite.PAIR_ORDER + 1];

  /** [k][h]: Hermite derivative h of 2^k d^k I/ds^k. */
  private final double[][] derivatives =
      new double[Hermite.PAIR_ORDER + 1][Hermite.count(Hermite.PAIR_ORDER)];

  private final double[] apart = new double[3];
  private final Atom centre;
  private final List<Term> terms;

  LocalCorePotential(Atom centre, List<Term> terms) {
    this.centre = centre;
    this.terms = terms.stream().filter(term -> term.coefficient() != 0).toList();
  }

  /** The groups that have a primitive within reach of the potential. */
  List<ShellGroup> near(List<ShellGroup> groups) {
    double softest = terms.stream().mapToDouble(Term::exponent).min().orElse(0);
    return groups.stream()
        .filter(
            group -> {
              double widest = Arrays.stream(group.exponents).min().orElseThrow();
              return softest > 0
                  && widest * softest / (widest + softest) * setApart(group.centre) < DECAY;
            })
        .toList();
  }

  /** Adds the integrals to a matrix over the atomic orbitals. */
  void addTo(List<ShellGroup> groups, SymmetricMatrix matrix) {
    List<ShellGroup> near = near(groups);
    for (int m = 0; m < near.size(); m++) {
      ShellGroup first = near.get(m);
      for (ShellGroup second : near.subList(0, m + 1)) {
        for (int k = 0; k < first.exponents.length; k++) {
          for (int l = 0; l < second.exponents.length; l++) {
            if (product.set(first, k, second, l, 0)
                && differentiate(first.momentum + second.momentum)) {
              addPair(first, k, second, l, matrix.packed());
            }
          }
        }
      }
    }
  }

  /** Sets {@link #apart} for a point, and gives its square. */
  private double setApart(double[] point) {
    apart[0] = point[0] - centre.x();
    apart[1] = point[1] - centre.y();
    apart[2] = point[2] - centre.z();
    return apart[0] * apart[0] + apart[1] * apart[1] + apart[2] * apart[2];
  }

  /** Fills {@code derivatives[0]} for the current product; false if they vanish. */
  private boolean differentiate(int order) {
    double p = 1 / product.width;
    double s = setApart(product.centre);
    double height = product.charge * p / Math.PI * Math.sqrt(p / Math.PI);
    for (int k = 0; k <= order; k++) {
      derivatives[k][0] = 0;
    }
    boolean any = false;
    for (Term term : terms) {
      double decay = p * term.exponent() / (p + term.exponent()) * s;
      double size = height * StrictMath.exp(-decay);
      if (size > 1e-6 * PRECISION) {
        addTerm(term, p, s, size, order);
        any = true;
      }
    }
    for (int k = order - 1; any && k >= 0; k--) {
      double[] above = derivatives[k + 1];
      for (int h = 1; h < Hermite.count(order - k); h++) {
        derivatives[k][h] =
            apart[Hermite.AXIS[h]] * above[Hermite.LOWER[h]]
                + Hermite.STEPS[h] * above[Hermite.LOWEST[h]];
      }
    }
    return any;
  }

  /** The k-th derivative of M(b, c, −x) is (−1)^k (b)_k / (c)_k M(b + k, c + k, −x). */
  private void addTerm(Term term, double p, double s, double size, int order) {
    double q = p + term.exponent();
    double a = (term.n() + 1) / 2.0;
    double factor = 2 * Math.PI * term.coefficient() * size * gamma(a);
    for (int i = 0; i <= term.n(); i++) {
      factor /= Math.sqrt(q);
    }
    for (int k = 0; k <= order; k++) {
      kummer[k] = factor == 0 ? 0 : factor * kummer(a, 1.5 + k, p * p / q * s);
      factor *= -2 * p * p / q * (1.5 - a + k) / (1.5 + k);
    }
    // Leibniz's rule for the factor exp(−pζs/q), one derivative at a time.
    for (int k = 0; k <= order; k++) {
      derivatives[k][0] += kummer[0];
      for (int j = 0; j < order - k; j++) {
        kummer[j] = kummer[j + 1] - 2 * p * term.exponent() / q * kummer[j];
      }
    }
  }

  /** M(c − a, c, −x), which is exp(−x) M(a, c, x). */
  private static double kummer(double a, double c, double x) {
    double b = c - a;
    double sum = 0;
    double term = 1;
    if (b <= 0 && b == Math.rint(b)) {
      for (int j = 0; j <= -b; j++) {
        sum += term;
        term *= -(b + j) / (c + j) * x / (j + 1);
      }
      return sum;
    } else if (x < ASYMPTOTIC) {
      for (int j = 0; term > PRECISION * sum; j++) {
        sum += term;
        term *= (a + j) * x / ((c + j) * (j + 1));
      }
      return sum * StrictMath.exp(-x);
    }
    for (int j = 0; Math.abs(term) > PRECISION && j < ASYMPTOTIC / 2; j++) {
      sum += term;
      term *= (b + j) * (1 - a + j) / ((j + 1) * x);
    }
    return sum * gamma(c) / gamma(a) * StrictMath.pow(x, -b);
  }

  /** Γ of a positive multiple of ½. */
  private static double gamma(double z) {
    double value = z == Math.rint(z) ? 1 : Math.sqrt(Math.PI);
    for (int i = 1; i < z; i++) {
      value *= z - i;
    }
    return value;
  }

  private void addPair(ShellGroup first, int k, ShellGroup second, int l, double[] packed) {
    for (int a = 0; a < first.size(); a++) {
      for (int b = 0; b < (first.equals(second) ? a + 1 : second.size()); b++) {
        packed[Combinatorics.triangle(first.functions[a], second.functions[b])] +=
            first.coefficients[k][a]
                * second.coefficients[l][b]
                * integral(first.powers[a], second.powers[b]);
      }
    }
  }

  private double integral(int[] i, int[] j) {
    double[] e = product.expansion;
    int x = GaussianProduct.index(0, i[0], j[0], 0);
    int y = GaussianProduct.index(1, i[1], j[1], 0);
    int z = GaussianProduct.index(2, i[2], j[2], 0);
    double sum = 0;
    for (int t = 0; t <= i[0] + j[0]; t++) {
      for (int u = 0; u <= i[1] + j[1]; u++) {
        for (int v = 0; v <= i[2] + j[2]; v++) {
          sum += e[x + t] * e[y + u] * e[z + v] * derivatives[0][Hermite.index(t, u, v)];
        }
      }
    }
    return sum;
  }
}
