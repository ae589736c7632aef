package org.gamessrdm.analysis.conditions;

import java.util.Arrays;

/** The operator C that labels a row: a combination of products over the same spatial orbitals. */
public record RowOperator(int[][] products, double[] weights) {

  static RowOperator of(int[] product) {
    return new RowOperator(new int[][] {product}, new double[] {1});
  }

  /** The spatial orbital of each factor. */
  public int[] orbitals() {
    return Arrays.stream(products[0]).map(Ladder::orbital).toArray();
  }

  /** Expands ⟨C† D⟩, with C this row's operator and D the other's; or ⟨C† D + D C†⟩. */
  void overlap(RowOperator other, boolean anticommutator, Terms terms) {
    int length = products[0].length;
    int[] product = new int[2 * length];
    for (int a = 0; a < products.length; a++) {
      for (int b = 0; b < other.products.length; b++) {
        for (int reversed = 0; reversed < (anticommutator ? 2 : 1); reversed++) {
          for (int n = 0; n < length; n++) {
            product[reversed * length + n] = Ladder.adjoint(products[a][length - 1 - n]);
            product[(1 - reversed) * length + n] = other.products[b][n];
          }
          contract(product, 0, (1 << product.length) - 1, weights[a] * other.weights[b], terms);
        }
      }
    }
  }

  /**
   * Brings a product of ladder operators that keeps N and M to normal order, by Wick's theorem, and
   * hands on the terms of up to two electrons. Those of three cancel in T1 and T2.
   *
   * @param from the first annihilator that may still be contracted
   * @param free a bit for each operator that is not contracted yet
   */
  private static void contract(int[] product, int from, int free, double factor, Terms terms) {
    for (int a = from; a < product.length; a++) {
      if (Ladder.creates(product[a])) {
        continue;
      }
      for (int c = a + 1; c < product.length; c++) {
        if (product[c] == Ladder.adjoint(product[a]) && (free >> c & 1) == 1) {
          int between = Integer.bitCount(free & ((1 << c) - (2 << a)));
          contract(
              product,
              a + 1,
              free ^ (1 << a) ^ (1 << c),
              between % 2 == 0 ? factor : -factor,
              terms);
        }
      }
    }
    if (free == 0) {
      terms.constant(factor);
    } else if (Integer.bitCount(free) <= 4) {
      order(product, free, factor, terms);
    }
  }

  private static void order(int[] product, int free, double factor, Terms terms) {
    int[] ordered = new int[4];
    int half = Integer.bitCount(free) / 2;
    int creators = 0;
    int annihilators = 0;
    int swaps = 0;
    for (int n = 0; n < product.length; n++) {
      if ((free >> n & 1) == 0) {
        continue;
      }
      if (Ladder.creates(product[n])) {
        ordered[creators++] = product[n];
        swaps += annihilators;
      } else {
        ordered[half + annihilators++] = product[n];
      }
    }
    double signed = swaps % 2 == 0 ? factor : -factor;
    if (half == 1) {
      terms.one(
          Ladder.isBeta(ordered[0]),
          Ladder.orbital(ordered[0]),
          Ladder.orbital(ordered[1]),
          signed);
    } else {
      pair(ordered[0], ordered[1], ordered[3], ordered[2], signed, terms);
    }
  }

  /** ⟨a†_p a†_q a_s a_r⟩ by its spin block. */
  private static void pair(int p, int q, int r, int s, double factor, Terms terms) {
    if (p == q || r == s) {
      return;
    }
    int i = Ladder.orbital(p);
    int j = Ladder.orbital(q);
    int k = Ladder.orbital(r);
    int l = Ladder.orbital(s);
    if (Ladder.isBeta(p) == Ladder.isBeta(q)) {
      terms.sameSpin(Ladder.isBeta(p), i, j, k, l, factor);
    } else if (Ladder.isBeta(p)) {
      pair(q, p, r, s, -factor, terms);
    } else if (Ladder.isBeta(r)) {
      terms.oppositeSpin(i, j, l, k, -factor);
    } else {
      terms.oppositeSpin(i, j, k, l, factor);
    }
  }
}
