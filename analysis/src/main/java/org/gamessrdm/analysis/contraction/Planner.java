package org.gamessrdm.analysis.contraction;

import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/** Chooses, block by block, between the dense and the sparse sum, by their estimated times. */
record Planner(CiVector vector, Support support, int threads, Route route) {
  /** Lets tests force a way. */
  enum Route {
    CHEAPEST,
    DENSE,
    SPARSE
  }

  /** Below this share of all pairs of its strings, a vector is not worth pricing as dense. */
  private static final double LEAST_FILLING = 1.0 / 64;

  BlockSum sameSpin(boolean isAlpha) {
    StringTable own = isAlpha ? vector.alpha() : vector.beta();
    StringTable other = isAlpha ? vector.beta() : vector.alpha();
    double ways = Combinatorics.binomial(own.electrons(), 2);
    if (mayBeDense(ways * own.size())) {
      Annihilations annihilations = Annihilations.of(own, support.place(), 2);
      DenseSameSpin dense = new DenseSameSpin(vector, isAlpha, support, annihilations, threads);
      if (denseWins(
          dense.operations(), dense.workspaceBytes(), ways, annihilations.pairs() * other.size())) {
        return dense;
      }
    }
    return new SparseSameSpin(isAlpha ? vector.spinFlipped() : vector, support);
  }

  /** With {@code halved}, the vector has the symmetry of {@link SpinExchange}. */
  BlockSum oppositeSpin(boolean halved) {
    Annihilations betas = Annihilations.of(vector.beta(), support.place(), 1);
    if (mayBeDense((double) vector.alpha().electrons() * vector.alpha().size())) {
      Annihilations alphas = Annihilations.of(vector.alpha(), support.place(), 1);
      double operations = DenseOppositeSpin.operations(alphas, betas);
      if (denseWins(
          halved ? operations / 2 : operations,
          DenseOppositeSpin.workspaceBytes(vector, support, betas, threads),
          vector.alpha().electrons() * vector.beta().electrons(),
          2 * alphas.pairs() * betas.pairs())) {
        return new DenseOppositeSpin(
            vector,
            support,
            alphas,
            new ExcitationLists.Finder(vector.beta(), support.place()).downwards(),
            Kernels.forWork(operations),
            halved);
      }
    }
    return new SparseOppositeSpin(vector.spinFlipped(), support, betas);
  }

  private double filling() {
    return (double) vector.size() / vector.alpha().size() / vector.beta().size();
  }

  private boolean mayBeDense(double annihilations) {
    return route == Route.DENSE
        || (route == Route.CHEAPEST
            && filling() >= LEAST_FILLING
            && isSpare(Annihilations.BYTES_EACH * annihilations));
  }

  private static boolean isSpare(double bytes) {
    return bytes < Memory.MAX_ARRAY && Memory.fits(4 * bytes);
  }

  /**
   * Compares the two ways.
   *
   * @param ways the annihilations of one determinant
   * @param pairs the products that the sparse sum would form if no determinant were missing
   */
  private boolean denseWins(double operations, double bytes, double ways, double pairs) {
    double sparse =
        Rates.GROUPING * ways * vector.size() + Rates.SCATTERING * pairs * filling() * filling();
    double dense = operations * (operations < Simd.REPAID_FROM ? Rates.SCALAR : Rates.VECTOR);
    return route == Route.DENSE || (dense < sparse && isSpare(bytes));
  }
}
