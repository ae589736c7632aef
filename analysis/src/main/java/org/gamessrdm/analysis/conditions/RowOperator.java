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
          Wick.expand(product, weights[a] * other.weights[b], terms);
        }
      }
    }
  }
}
