package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The products of the functions of two shell groups. Each stands for ab and for ba, so those of a
 * group with itself are halved.
 *
 * @param pattern of the terms that occur in the primitive pairs
 * @param primitives by falling bound
 */
record ShellPair(
    ShellGroup first,
    ShellGroup second,
    PairClass type,
    SumsOfProducts pattern,
    List<PrimitivePair> primitives) {

  /**
   * The pair with those primitive pairs whose bound, Schwarz's times {@code weight}, is over the
   * cutoff.
   */
  static ShellPair of(
      ShellGroup first,
      ShellGroup second,
      PairClass type,
      double weight,
      double cutoff,
      GaussianProduct product) {
    boolean same = first.equals(second);
    double factor = same ? 0.5 : 1;
    List<PrimitivePair> primitives = new ArrayList<>();
    for (int k = 0; k < first.exponents.length; k++) {
      for (int l = same ? k : 0; l < second.exponents.length; l++) {
        if (!product.set(first, k, second, l, 0)) {
          continue;
        }
        double[] terms = new double[type.terms()];
        type.addTerms(product, factor, first.coefficients[k], second.coefficients[l], terms);
        if (same && k != l) {
          type.addTerms(product, factor, first.coefficients[l], second.coefficients[k], terms);
        }
        double bound = weight * type.schwarzBound(product.width, terms);
        if (bound > cutoff) {
          primitives.add(new PrimitivePair(product.width, product.centre.clone(), terms, bound));
        }
      }
    }
    primitives.sort(Comparator.comparingDouble(PrimitivePair::bound).reversed());
    return new ShellPair(first, second, type, type.pattern(primitives), primitives);
  }

  double bound() {
    return primitives.get(0).bound();
  }
}
