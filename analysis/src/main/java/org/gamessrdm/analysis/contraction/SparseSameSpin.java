package org.gamessrdm.analysis.contraction;

import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;

/** The ββ block of a list of determinants. A term is all determinants with one α string. */
record SparseSameSpin(CiVector vector, Support support) implements BlockSum {
  @Override
  public int order() {
    return DensityMatrices.sameSpinPairs(support.size());
  }

  @Override
  public int terms() {
    return vector.alpha().size();
  }

  @Override
  public Adder adderTo(double[] block) {
    return adderTo(new OuterProduct(order(), block));
  }

  Adder adderTo(PairProducts product) {
    Annihilations annihilations = new Annihilations(vector.beta(), support.place(), 2);
    return new Adder() {
      @Override
      public void accept(int row) {
        annihilations.clear();
        for (int at = vector.rowStart()[row]; at < vector.rowStart()[row + 1]; at++) {
          annihilations.add(vector.betaIndex()[at], at);
        }
        annihilations.group();
        for (int g = 0; g < annihilations.groups(); g++) {
          product.clear();
          for (int n = annihilations.start(g); n < annihilations.start(g + 1); n++) {
            product.add(
                annihilations.label(n),
                annihilations.sign(n) * vector.coefficients()[annihilations.tag(n)]);
          }
        }
      }

      @Override
      public void finish() {
        product.finish();
      }
    };
  }
}
