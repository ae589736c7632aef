package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.OrbitalSymmetry;

/**
 * What a solution will cost, from counts alone.
 *
 * @param density 1 for a complete space, and less the fewer couplings the space keeps or the less
 *     regular it is
 * @param couplings about how many others H couples a determinant with
 * @param irreps about how many irreps the determinants of the whole space are spread over
 * @param external how many numbers the matrices of {@link ExternalOperators} hold; 0 if the space
 *     does not suit them
 */
record CiCost(
    ActiveSpace space,
    double density,
    double determinants,
    double couplings,
    double irreps,
    double external,
    Plan plan) {
  private static final double MOST_STORED = 1e8;

  static CiCost of(
      ActiveSpace space,
      CiSpace definition,
      OrbitalSymmetry symmetry,
      double determinants,
      double external,
      int roots) {
    double all =
        moves(space.orbitals(), space.alpha(), 1) * moves(space.orbitals(), space.beta(), 1)
            + moves(space.orbitals(), space.alpha(), 2)
            + moves(space.orbitals(), space.beta(), 2);
    double irreps = Arrays.stream(symmetry.irreps()).distinct().count();
    double share = 1;
    double density = 1;
    if (definition instanceof CiSpace.Ormas ormas && Double.isFinite(determinants)) {
      share = OrmasCouplings.share(ormas.subspaces(), space.electrons());
      density = share;
    } else if (definition instanceof CiSpace.Listed) {
      share = Math.min(1, Math.cbrt(determinants * irreps / space.determinants()));
      density = share > 0.99 ? 1 : 0;
    }
    double pairs = Combinatorics.binomial(space.electrons(), 2);
    return new CiCost(
        space,
        density,
        determinants,
        1 + pairs + Math.min(determinants, all * share / irreps),
        irreps,
        external,
        Plan.of(determinants, roots));
  }

  /** The ways to take so many electrons from a string and put them back. */
  private static double moves(int orbitals, int electrons, int moved) {
    return Combinatorics.binomial(electrons, moved)
        * Combinatorics.binomial(orbitals - electrons + moved, moved);
  }

  /** Of one H·c. */
  double operations() {
    return 2 * determinants * couplings;
  }

  /** How many times H·c is formed. */
  private double products() {
    return (1.3 + 2.7 * plan.roots()) * -Math.log10(plan.tolerance());
  }

  SigmaKernels kernels() {
    return SigmaKernels.forWork(operations() * products() / 3);
  }

  CostEstimate estimate() {
    return new CostEstimate(seconds(), bytes());
  }

  /** With {@link StoredOperators}, of which M = 0 needs one for each half of the determinants. */
  CostEstimate estimateStored() {
    double order = space.alpha() == space.beta() && density > 0 ? determinants / 2 : determinants;
    double elements = order * order / 2;
    return new CostEstimate(
        Rates.STARTING + elements * (Rates.SLATER_CONDON + 8 * Rates.VECTOR * products()),
        8 * (elements + 3.0 * plan.capacity(plan.followed()) * determinants));
  }

  /** Whether the space is irregular, and small enough that storing H is quicker. */
  boolean favoursStoring() {
    return density < 0.1
        && estimateStored().bytes() < MOST_STORED
        && estimateStored().seconds() < seconds();
  }

  private double seconds() {
    double order = Math.min(determinants, plan.modelSize());
    double model = 4.5 * Rates.eigenvalues(order);
    if (determinants <= plan.modelSize()) {
      return model;
    }
    // Symmetry and limits leave short rows, which the kernels fill badly.
    double perOperation =
        external > 0
            ? Rates.EXTERNAL_SIGMA
            : Math.min(
                Rates.SPARSE_SIGMA, Rates.SIGMA * Math.pow(irreps, 0.7) / Math.pow(density, 3));
    double each =
        perOperation * operations()
            + Rates.UNTILED * external
            + Rates.SUBSPACE * plan.capacity(plan.followed()) * determinants;
    // At M = 0 a product costs half, but both even and odd spins may be sought.
    double iterating = products() * each * (space.alpha() == space.beta() ? 0.6 : 1);
    return Rates.STARTING
        + Math.min(2 * Rates.COMPILING_VECTORS, 2 * iterating)
        + model
        + iterating;
  }

  private double bytes() {
    double order = Math.min(determinants, plan.modelSize());
    double model = 48 * order * order;
    if (determinants <= plan.modelSize()) {
      return model;
    }
    double vectors = 2.0 * plan.capacity(plan.followed()) + plan.followed() + 4;
    if (external > 0) {
      // Each electron has a place in the groups, and a few threads hold sums of their own.
      return model + 8 * (external + (vectors + 24 + space.electrons() + irreps) * determinants);
    }
    double tables = 0;
    for (int electrons : new int[] {space.alpha(), space.beta()}) {
      double strings =
          Math.min(
              Combinatorics.binomial(space.orbitals(), electrons),
              density > 0.99 ? determinants * irreps : determinants / 4);
      tables +=
          strings
              * (Annihilations.BYTES_EACH * Combinatorics.binomial(electrons + 1, 2)
                  + 8 * Math.min(couplings, moves(space.orbitals(), electrons, 1)));
    }
    double pairs = Combinatorics.binomial(space.orbitals() + 1, 2);
    double integrals = 8 * pairs * (pairs + Math.min(pairs, determinants));
    return model + 8 * vectors * determinants + tables + integrals;
  }
}
