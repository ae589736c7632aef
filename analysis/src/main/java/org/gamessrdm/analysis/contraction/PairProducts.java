package org.gamessrdm.analysis.contraction;

import org.gamessrdm.model.SymmetricMatrix;

/** Takes the amplitudes ⟨R|a_P|Ψ⟩ of one (N−2)-electron determinant R after another. */
interface PairProducts {
  /** Goes on to the next (N−2)-electron determinant. */
  void clear();

  void add(int pair, double amplitude);

  /** Adds what was held back. */
  default void finish() {}

  /** Weights each product with its element of an operator at once, so no block is stored. */
  final class Expectation implements PairProducts {
    private final SymmetricMatrix.Entries operator;
    private final int[] pairs;
    private final double[] amplitudes;
    private int size;
    private double sum;

    Expectation(int order, SymmetricMatrix.Entries operator) {
      this.operator = operator;
      pairs = new int[order];
      amplitudes = new double[order];
    }

    @Override
    public void clear() {
      size = 0;
    }

    @Override
    public void add(int pair, double amplitude) {
      double row = amplitude * operator.get(pair, pair);
      for (int n = 0; n < size; n++) {
        row += 2 * amplitudes[n] * operator.get(pair, pairs[n]);
      }
      sum += amplitude * row;
      pairs[size] = pair;
      amplitudes[size++] = amplitude;
    }

    /** The expectation value over all terms of a block. */
    double over(int terms, BlockSum.Adder adder) {
      for (int term = 0; term < terms; term++) {
        adder.accept(term);
      }
      return sum;
    }
  }
}
