package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Vector3;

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
final class LocalCorePotential implements GaussianProduct.Operator {
  /** A term that has fallen by exp(−DECAY) at a product of primitives is left out. */
  private static final double DECAY = 42;

  /** From this argument on, the asymptotic series of M reaches full precision. */
  private static final double ASYMPTOTIC = 70;

  private static final double PRECISION = 1e-17;

  private final double[] kummer = new double[Hermite.PAIR_ORDER + 1];

  /** Element k is 2^k d^k I/ds^k. */
  private final double[] radial = new double[kummer.length];

  /** The integral of each Hermite Gaussian of the product. */
  private final double[] integrals = new double[Hermite.count(Hermite.PAIR_ORDER)];

  private final double[] centre;
  private final List<Term> terms;

  /** The groups that have a primitive within reach of the potential. */
  final List<ShellGroup> near;

  LocalCorePotential(MolecularSystem system, int atom, List<Term> terms) {
    centre = system.geometry().atoms().get(atom).position();
    this.terms = terms.stream().filter(term -> term.coefficient() != 0).toList();
    near = ShellGroup.of(system).stream().filter(this::reaches).toList();
  }

  private boolean reaches(ShellGroup group) {
    double widest = Arrays.stream(group.exponents).min().orElseThrow();
    double s = Math.pow(Vector3.distance(group.centre, centre), 2);
    return terms.stream()
        .anyMatch(term -> widest * term.exponent() / (widest + term.exponent()) * s < DECAY);
  }

  /** The potential's matrix over a basis of so many functions. */
  SymmetricMatrix matrix(int functions) {
    return GaussianProduct.matrix(near, functions, 0, this);
  }

  @Override
  public boolean prepare(GaussianProduct product) {
    double p = 1 / product.width;
    double[] apart = Vector3.add(product.centre, -1, centre);
    double s = Vector3.dot(apart, apart);
    double height = p / Math.PI * Math.sqrt(p / Math.PI);
    Arrays.fill(radial, 0);
    boolean any = false;
    for (Term term : terms) {
      double size = height * StrictMath.exp(-p * term.exponent() / (p + term.exponent()) * s);
      if (product.charge * size > 1e-6 * PRECISION) {
        addTerm(term, p, s, size, product.order);
        any = true;
      }
    }
    if (any) {
      Hermite.differentiate(product.order, apart, radial, integrals);
    }
    return any;
  }

  @Override
  public double between(GaussianProduct product, int[] i, int[] j) {
    double sum = 0;
    for (int t = 0; t <= i[0] + j[0]; t++) {
      sum += product.coefficient(0, i[0], j[0], t) * product.across(0, i, j, t, integrals);
    }
    return sum;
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
      radial[k] += kummer[0];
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
}
