package org.gamessrdm.analysis.contraction;

import java.util.Arrays;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;

/**
 * The αβ block of a list of determinants. A term is all determinants with one (N−1)-electron β
 * string.
 *
 * @param flipped the vector with α and β exchanged, whose rows are thus the β strings
 * @param betas the β strings less one electron
 */
record SparseOppositeSpin(CiVector flipped, Support support, Annihilations betas)
    implements BlockSum {
  SparseOppositeSpin(CiVector flipped, Support support) {
    this(flipped, support, Annihilations.of(flipped.alpha(), support.place(), 1));
  }

  @Override
  public int order() {
    return support.size() * support.size();
  }

  @Override
  public int terms() {
    return betas.groups();
  }

  @Override
  public Adder adderTo(double[] block) {
    return adderTo(new OuterProduct(order(), block));
  }

  Adder adderTo(PairProducts product) {
    return new Terms(product);
  }

  private final class Terms implements Adder {
    private final Annihilations alphas = new Annihilations(flipped.beta(), support.place(), 1);
    private final PairProducts product;

    /**
     * For each determinant of the term, the β orbital that was taken, and its signed coefficient.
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
      for (int n = betas.start(term); n < betas.start(term + 1); n++) {
        int from = flipped.rowStart()[betas.tag(n)];
        int to = flipped.rowStart()[betas.tag(n) + 1];
        if (count + to - from > taken.length) {
          taken = Arrays.copyOf(taken, 2 * count + to - from);
          amplitude = Arrays.copyOf(amplitude, taken.length);
          string = Arrays.copyOf(string, taken.length);
        }
        for (int at = from; at < to; at++) {
          taken[count] = betas.label(n);
          amplitude[count] = betas.sign(n) * flipped.coefficients()[at];
          string[count++] = flipped.betaIndex()[at];
        }
      }
      alphas.clear();
      alphas.addAll(string, count);
      alphas.group();
      for (int g = 0; g < alphas.groups(); g++) {
        product.clear();
        for (int n = alphas.start(g); n < alphas.start(g + 1); n++) {
          int pair =
              DensityMatrices.oppositeSpinPair(
                  support.size(), alphas.label(n), taken[alphas.tag(n)]);
          product.add(pair, alphas.sign(n) * amplitude[alphas.tag(n)]);
        }
      }
    }
  }
}
