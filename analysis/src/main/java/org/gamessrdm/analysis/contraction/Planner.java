package org.gamessrdm.analysis.contraction;

import java.util.Optional;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;
import org.jspecify.annotations.Nullable;

/** Chooses, block by block, between the dense and the sparse sum, by their estimated times. */
final class Planner {
  /** Lets tests force a way. */
  enum Route {
    CHEAPEST,
    DENSE,
    SPARSE
  }

  /** Below this share of all pairs of its strings, a vector is not worth pricing as dense. */
  private static final double LEAST_FILLING = 1.0 / 64;

  /** How much longer a scattered addition takes in the large block of a higher order. */
  private static final double UNCACHED = 3;

  private final CiVector vector;
  private final Support support;
  private final int threads;
  private final Route route;
  private @Nullable CiVector flipped;

  Planner(CiVector vector, Support support, int threads, Route route) {
    this.vector = vector;
    this.support = support;
    this.threads = threads;
    this.route = route;
  }

  /** Two of the sparse sums need it. */
  private CiVector flipped() {
    flipped = flipped == null ? vector.spinFlipped() : flipped;
    return flipped;
  }

  BlockSum sameSpin(boolean isAlpha) {
    return denseSameSpin(isAlpha, 2)
        .orElseGet(() -> new SparseSameSpin(isAlpha ? flipped() : vector, support));
  }

  /** With {@code halved}, the vector has the symmetry of {@link SpinExchange}. */
  BlockSum oppositeSpin(boolean halved) {
    return denseOppositeSpin(1, halved).orElseGet(() -> new SparseOppositeSpin(flipped(), support));
  }

  /** The block of so many electrons of one spin; empty if a sparse sum is quicker. */
  Optional<BlockSum> denseSameSpin(boolean isAlpha, int taken) {
    StringTable own = isAlpha ? vector.alpha() : vector.beta();
    StringTable other = isAlpha ? vector.beta() : vector.alpha();
    double ways = Combinatorics.binomial(own.electrons(), taken);
    if (mayBeDense(ways * own.size())) {
      Annihilations annihilations = Annihilations.of(own, support.place(), taken);
      DenseSameSpin dense = new DenseSameSpin(vector, isAlpha, annihilations, threads);
      if (denseWins(
          seconds(dense.operations()),
          dense.workspaceBytes(),
          ways,
          annihilations.pairs() * other.size())) {
        return Optional.of(dense);
      }
    }
    return Optional.empty();
  }

  /** The block of so many α electrons and one β; empty if a sparse sum is quicker. */
  Optional<BlockSum> denseOppositeSpin(int taken, boolean halved) {
    double ways = Combinatorics.binomial(vector.alpha().electrons(), taken);
    if (mayBeDense(
        ways * vector.alpha().size() + (double) vector.beta().electrons() * vector.beta().size())) {
      Annihilations alphas = Annihilations.of(vector.alpha(), support.place(), taken);
      Annihilations betas = Annihilations.of(vector.beta(), support.place(), 1);
      double operations = DenseOppositeSpin.operations(alphas, betas);
      double storing = Rates.SCATTERING * alphas.pairs() * support.size() * support.size();
      if (denseWins(
          seconds(halved ? operations / 2 : operations) + storing,
          DenseOppositeSpin.workspaceBytes(vector, alphas, betas, threads),
          ways * vector.beta().electrons(),
          (taken > 1 ? UNCACHED : 1) * 2 * alphas.pairs() * betas.pairs())) {
        return Optional.of(
            new DenseOppositeSpin(
                vector,
                support,
                alphas,
                new ExcitationLists.Finder(vector.beta(), support.place()).downwards(),
                Kernels.forWork(operations),
                halved));
      }
    }
    return Optional.empty();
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
   * @param dense the seconds of the dense sum
   * @param ways the annihilations of one determinant
   * @param pairs the products that the sparse sum would form if no determinant were missing
   */
  private boolean denseWins(double dense, double bytes, double ways, double pairs) {
    double sparse =
        Rates.GROUPING * ways * vector.size() + Rates.SCATTERING * pairs * filling() * filling();
    return route == Route.DENSE || (dense < sparse && isSpare(bytes));
  }

  private static double seconds(double operations) {
    return operations * (operations < Simd.REPAID_FROM ? Rates.SCALAR : Rates.VECTOR);
  }
}
