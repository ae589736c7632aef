package org.gamessrdm.analysis.gaussian;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the widest vectors, two at a time. No vector passes from one method to another:
 * unless the compiler joined the two, it would be put on the heap.
 */
final class VectorIntegralKernels implements IntegralKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int ARGUMENTS = WIDTHS;
  private static final int EXPONENTS = WIDTHS + WIDTH;

  private VectorIntegralKernels() {}

  /** Hides this class from the verifier of its callers, which may run without the Vector API. */
  static IntegralKernels create() {
    return new VectorIntegralKernels();
  }

  @Override
  public void auxiliary(
      int used,
      int order,
      double[] bra,
      PrimitivePair ket,
      double factor,
      double[] apart,
      double[] boys) {
    double far = Boys.far(order);
    for (int w = 0; w < used; w += LANES) {
      separate(w, bra, ket, apart);
      fillFar(w, order, far, apart, boys);
    }
    for (int w = 0; w < used; w++) {
      if (apart[ARGUMENTS + w] < far) {
        Boys.fillNear(order, apart[ARGUMENTS + w], boys, w, WIDTH);
      }
    }
    for (int w = 0; w < used; w += LANES) {
      scale(w, order, factor, apart, boys);
    }
  }

  private static void separate(int w, double[] bra, PrimitivePair ket, double[] apart) {
    double[] centre = ket.centre();
    DoubleVector x =
        DoubleVector.broadcast(SPECIES, centre[0]).sub(DoubleVector.fromArray(SPECIES, bra, w));
    DoubleVector y =
        DoubleVector.broadcast(SPECIES, centre[1])
            .sub(DoubleVector.fromArray(SPECIES, bra, WIDTH + w));
    DoubleVector z =
        DoubleVector.broadcast(SPECIES, centre[2])
            .sub(DoubleVector.fromArray(SPECIES, bra, 2 * WIDTH + w));
    x.intoArray(apart, w);
    y.intoArray(apart, WIDTH + w);
    z.intoArray(apart, 2 * WIDTH + w);
    DoubleVector alpha =
        DoubleVector.broadcast(SPECIES, 1.0)
            .div(DoubleVector.fromArray(SPECIES, bra, WIDTHS + w).add(ket.width()));
    alpha.intoArray(apart, EXPONENTS + w);
    x.fma(x, y.fma(y, z.mul(z))).mul(alpha).intoArray(apart, ARGUMENTS + w);
  }

  private static void fillFar(int w, int order, double far, double[] apart, double[] boys) {
    DoubleVector inverse =
        DoubleVector.broadcast(SPECIES, 1.0)
            .div(DoubleVector.fromArray(SPECIES, apart, ARGUMENTS + w).max(far));
    inverse.sqrt().mul(Boys.TAIL).intoArray(boys, w);
    for (int n = 0; n < order; n++) {
      DoubleVector.fromArray(SPECIES, boys, n * WIDTH + w)
          .mul(inverse.mul(n + 0.5))
          .intoArray(boys, (n + 1) * WIDTH + w);
    }
  }

  private static void scale(int w, int order, double factor, double[] apart, double[] boys) {
    DoubleVector alpha = DoubleVector.fromArray(SPECIES, apart, EXPONENTS + w);
    DoubleVector step = alpha.mul(-2.0);
    DoubleVector scale = alpha.sqrt().mul(factor * (1 / Boys.TAIL));
    for (int at = w; at < (order + 1) * WIDTH; at += WIDTH) {
      DoubleVector.fromArray(SPECIES, boys, at).mul(scale).intoArray(boys, at);
      scale = scale.mul(step);
    }
  }

  @Override
  public void recur(int used, int order, double[] apart, double[] boys, double[] r) {
    for (int w = 0; w < used; w += 2 * LANES) {
      for (int n = order; n >= 0; n--) {
        for (int h = Hermite.count(order - n) - 1; h > 0; h--) {
          int axis = Hermite.AXIS[h] * WIDTH + w;
          int lower = Hermite.LOWER[h] * WIDTH + w;
          int lowest = Hermite.LOWEST[h] * WIDTH + w;
          DoubleVector steps = DoubleVector.broadcast(SPECIES, Hermite.STEPS[h]);
          DoubleVector.fromArray(SPECIES, apart, axis)
              .fma(
                  DoubleVector.fromArray(SPECIES, r, lower),
                  steps.mul(DoubleVector.fromArray(SPECIES, r, lowest)))
              .intoArray(r, h * WIDTH + w);
          DoubleVector.fromArray(SPECIES, apart, axis + LANES)
              .fma(
                  DoubleVector.fromArray(SPECIES, r, lower + LANES),
                  steps.mul(DoubleVector.fromArray(SPECIES, r, lowest + LANES)))
              .intoArray(r, h * WIDTH + w + LANES);
        }
        DoubleVector.fromArray(SPECIES, boys, n * WIDTH + w).intoArray(r, w);
        DoubleVector.fromArray(SPECIES, boys, n * WIDTH + w + LANES).intoArray(r, w + LANES);
      }
    }
  }

  @Override
  public void addKet(
      int used,
      SumsOfProducts ket,
      double[] coefficients,
      int hermites,
      double[] r,
      double[] sums) {
    int[] starts = ket.starts();
    int[] terms = ket.lefts();
    int[] hermite = ket.rights();
    for (int w = 0; w < used; w += 2 * LANES) {
      for (int g = 0; g < hermites; g += 2) {
        int next = Math.min(g + 1, hermites - 1);
        int[] oneShifted = Hermite.SUM[g];
        int[] twoShifted = Hermite.SUM[next];
        for (int cd = 0; cd < ket.sums(); cd++) {
          int one = (cd * hermites + g) * WIDTH + w;
          int two = (cd * hermites + next) * WIDTH + w;
          DoubleVector oneLow = DoubleVector.fromArray(SPECIES, sums, one);
          DoubleVector oneHigh = DoubleVector.fromArray(SPECIES, sums, one + LANES);
          DoubleVector twoLow = DoubleVector.fromArray(SPECIES, sums, two);
          DoubleVector twoHigh = DoubleVector.fromArray(SPECIES, sums, two + LANES);
          for (int t = starts[cd], end = starts[cd + 1]; t < end; t++) {
            DoubleVector factor = DoubleVector.broadcast(SPECIES, coefficients[terms[t]]);
            int from = oneShifted[hermite[t]] * WIDTH + w;
            oneLow = factor.fma(DoubleVector.fromArray(SPECIES, r, from), oneLow);
            oneHigh = factor.fma(DoubleVector.fromArray(SPECIES, r, from + LANES), oneHigh);
            from = twoShifted[hermite[t]] * WIDTH + w;
            twoLow = factor.fma(DoubleVector.fromArray(SPECIES, r, from), twoLow);
            twoHigh = factor.fma(DoubleVector.fromArray(SPECIES, r, from + LANES), twoHigh);
          }
          oneLow.intoArray(sums, one);
          oneHigh.intoArray(sums, one + LANES);
          twoLow.intoArray(sums, two);
          twoHigh.intoArray(sums, two + LANES);
        }
      }
    }
  }

  @Override
  public void addProducts(
      int used,
      SumsOfProducts pattern,
      double[] a,
      int aAt,
      double[] b,
      int bAt,
      int bAgain,
      double[] sums,
      int sumAt,
      int sumAgain) {
    int[] starts = pattern.starts();
    int[] lefts = pattern.lefts();
    int[] rights = pattern.rights();
    for (int w = 0; w < used; w += 2 * LANES) {
      for (int n = 0, at = w; n < pattern.sums(); n++, at += WIDTH) {
        DoubleVector oneLow = DoubleVector.fromArray(SPECIES, sums, sumAt + at);
        DoubleVector oneHigh = DoubleVector.fromArray(SPECIES, sums, sumAt + at + LANES);
        DoubleVector twoLow = DoubleVector.fromArray(SPECIES, sums, sumAgain + at);
        DoubleVector twoHigh = DoubleVector.fromArray(SPECIES, sums, sumAgain + at + LANES);
        for (int t = starts[n], end = starts[n + 1]; t < end; t++) {
          int left = aAt + lefts[t] * WIDTH + w;
          int right = rights[t] * WIDTH + w;
          DoubleVector low = DoubleVector.fromArray(SPECIES, a, left);
          DoubleVector high = DoubleVector.fromArray(SPECIES, a, left + LANES);
          oneLow = low.fma(DoubleVector.fromArray(SPECIES, b, bAt + right), oneLow);
          oneHigh = high.fma(DoubleVector.fromArray(SPECIES, b, bAt + right + LANES), oneHigh);
          twoLow = low.fma(DoubleVector.fromArray(SPECIES, b, bAgain + right), twoLow);
          twoHigh = high.fma(DoubleVector.fromArray(SPECIES, b, bAgain + right + LANES), twoHigh);
        }
        oneLow.intoArray(sums, sumAt + at);
        oneHigh.intoArray(sums, sumAt + at + LANES);
        twoLow.intoArray(sums, sumAgain + at);
        twoHigh.intoArray(sums, sumAgain + at + LANES);
      }
    }
  }

  @Override
  public void addRows(
      int used, Combination rows, double[] source, int length, double[] sums, int sumAt) {
    int[] starts = rows.starts;
    double[] factors = rows.factors;
    int size = rows.size;
    for (int w = 0; w < used; w += 2 * LANES) {
      for (int at = w; at < length; at += WIDTH) {
        DoubleVector low = DoubleVector.fromArray(SPECIES, sums, sumAt + at);
        DoubleVector high = DoubleVector.fromArray(SPECIES, sums, sumAt + at + LANES);
        for (int t = 0; t < size; t++) {
          DoubleVector factor = DoubleVector.broadcast(SPECIES, factors[t]);
          low = factor.fma(DoubleVector.fromArray(SPECIES, source, starts[t] + at), low);
          high = factor.fma(DoubleVector.fromArray(SPECIES, source, starts[t] + at + LANES), high);
        }
        low.intoArray(sums, sumAt + at);
        high.intoArray(sums, sumAt + at + LANES);
      }
    }
  }
}
