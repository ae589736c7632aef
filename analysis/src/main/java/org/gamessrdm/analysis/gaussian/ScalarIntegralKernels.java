package org.gamessrdm.analysis.gaussian;

/** The kernels in plain loops: at once at a fair speed, and on any JVM. */
final class ScalarIntegralKernels implements IntegralKernels {
  @Override
  public void auxiliary(
      int used,
      int order,
      double[] bra,
      PrimitivePair ket,
      double factor,
      double[] apart,
      double[] boys) {
    double[] centre = ket.centre();
    for (int w = 0; w < used; w++) {
      double x = centre[0] - bra[w];
      double y = centre[1] - bra[WIDTH + w];
      double z = centre[2] - bra[2 * WIDTH + w];
      apart[w] = x;
      apart[WIDTH + w] = y;
      apart[2 * WIDTH + w] = z;
      double alpha = 1 / (bra[WIDTHS + w] + ket.width());
      Boys.fill(order, alpha * (x * x + y * y + z * z), boys, w, WIDTH);
      double scale = factor * (1 / Boys.TAIL) * Math.sqrt(alpha);
      for (int n = 0; n <= order; n++) {
        boys[n * WIDTH + w] *= scale;
        scale *= -2 * alpha;
      }
    }
  }

  @Override
  public void recur(int used, int order, double[] apart, double[] boys, double[] r) {
    for (int n = order; n >= 0; n--) {
      for (int h = Hermite.count(order - n) - 1; h > 0; h--) {
        int axis = Hermite.AXIS[h] * WIDTH;
        int lower = Hermite.LOWER[h] * WIDTH;
        int lowest = Hermite.LOWEST[h] * WIDTH;
        double steps = Hermite.STEPS[h];
        for (int w = 0; w < used; w++) {
          r[h * WIDTH + w] = apart[axis + w] * r[lower + w] + steps * r[lowest + w];
        }
      }
      System.arraycopy(boys, n * WIDTH, r, 0, used);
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
    for (int cd = 0; cd < ket.sums(); cd++) {
      for (int t = starts[cd]; t < starts[cd + 1]; t++) {
        double factor = coefficients[ket.lefts()[t]];
        int[] shifted = Hermite.SUM[ket.rights()[t]];
        for (int g = 0; g < hermites; g++) {
          addLanes(used, factor, r, shifted[g] * WIDTH, sums, (cd * hermites + g) * WIDTH);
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
    for (int n = 0; n < pattern.sums(); n++) {
      for (int w = 0; w < used; w++) {
        double one = sums[sumAt + n * WIDTH + w];
        double two = sums[sumAgain + n * WIDTH + w];
        for (int t = starts[n]; t < starts[n + 1]; t++) {
          double factor = a[aAt + lefts[t] * WIDTH + w];
          one += factor * b[bAt + rights[t] * WIDTH + w];
          two += factor * b[bAgain + rights[t] * WIDTH + w];
        }
        sums[sumAt + n * WIDTH + w] = one;
        sums[sumAgain + n * WIDTH + w] = two;
      }
    }
  }

  @Override
  public void addRows(
      int used, Combination rows, double[] source, int length, double[] sums, int sumAt) {
    for (int t = 0; t < rows.size; t++) {
      for (int at = 0; at < length; at += WIDTH) {
        addLanes(used, rows.factors[t], source, rows.starts[t] + at, sums, sumAt + at);
      }
    }
  }

  private static void addLanes(
      int used, double factor, double[] source, int from, double[] sums, int to) {
    for (int w = 0; w < used; w++) {
      sums[to + w] += factor * source[from + w];
    }
  }
}
