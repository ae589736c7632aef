package org.gamessrdm.analysis.contraction;

import org.gamessrdm.model.Combinatorics;

/**
 * Collects the amplitudes ⟨R|a_P|Ψ⟩ of one (N−2)-electron determinant R, and adds their products to
 * a block.
 */
final class OuterProduct implements PairProducts {
  private final double[] block;
  private final int[] pairs;
  private final double[] amplitudes;

  /** Most products of a sparse vector are squares, which lie pages apart in the block. */
  private final double[] diagonal;

  private int size;

  OuterProduct(int order, double[] block) {
    this.block = block;
    pairs = new int[order];
    amplitudes = new double[order];
    diagonal = new double[order];
  }

  @Override
  public void clear() {
    size = 0;
  }

  /** The pairs of one determinant must ascend, so that each adds along one row of the block. */
  @Override
  public void add(int pair, double amplitude) {
    diagonal[pair] += amplitude * amplitude;
    int row = Combinatorics.triangle(pair, 0);
    for (int n = 0; n < size; n++) {
      block[row + pairs[n]] += amplitude * amplitudes[n];
    }
    pairs[size] = pair;
    amplitudes[size++] = amplitude;
  }

  @Override
  public void finish() {
    for (int pair = 0; pair < diagonal.length; pair++) {
      block[Combinatorics.triangle(pair, pair)] += diagonal[pair];
      diagonal[pair] = 0;
    }
  }
}
