package org.gamessrdm.analysis.contraction;

import java.util.Arrays;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;

/**
 * The αβ block of a list of determinants. A term is all determinants with one (N−1)-electron α
 * string.
 *
 * @param alphas the α strings less one electron
 */
record SparseOppositeSpin(CiVector vector, Support support, Annihilations alphas)
    implements BlockSum {
  @Override
  public int order() {
    return support.size() * support.size();
  }

  @Override
  public int terms() {
    return alphas.groups();
  }

  @Override
  public Adder adderTo(double[] block) {
    return adderTo(new OuterProduct(order(), block));
  }

  Adder adderTo(PairProducts product) {
    return new Terms(product);
  }

  private final class Terms implements Adder {
    private final Annihilations betas = new Annihilations(vector.beta(), support.place(), 1);
    private final PairProducts product;

    /**
     * For each determinant of the term, the α orbital that was taken, and its signed coefficient.
     */
    private int[] taken = new int[0];

    private double[] amplitude = new double[0];
    private int[] string = new int[0];

    Terms(PairProducts product) {
      this.product = product;
    }

    @Override
    public void finish() {
      product.finish();
    }

    @Override
    public void accept(int term) {
      int count = 0;
      for (int n = alphas.start(term); n < alphas.start(term + 1); n++) {
        int from = vector.rowStart()[alphas.tag(n)];
        int to = vector.rowStart()[alphas.tag(n) + 1];
        if (count + to - from > taken.length) {
          taken = Arrays.copyOf(taken, 2 * count + to - from);
          amplitude = Arrays.copyOf(amplitude, taken.length);
          string = Arrays.copyOf(string, taken.length);
        }
        for (int at = from; at < to; at++) {
          taken[count] = alphas.label(n);
          amplitude[count] = alphas.sign(n) * vector.coefficients()[at];
          string[count++] = vector.betaIndex()[at];
        }
      }
      betas.clear();
      betas.addAll(string, count);
      betas.group();
      for (int g = 0; g < betas.groups(); g++) {
        product.clear();
        for (int n = betas.start(g); n < betas.start(g + 1); n++) {
          int pair =
              DensityMatrices.oppositeSpinPair(support.size(), taken[betas.tag(n)], betas.label(n));
          product.add(pair, betas.sign(n) * amplitude[betas.tag(n)]);
        }
      }
    }
  }
}
