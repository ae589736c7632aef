package org.gamessrdm.analysis.orders;

import java.util.Locale;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.TooLargeException;

/** What the analysis up to some order takes, if no block splits. */
record OrderCost(double bytes, double seconds) {

  /** What sorting one amplitude into its column costs, in operations. */
  private static final double GATHERING = 30;

  /** The most rows that a matrix in one array can have. */
  private static final double MAX_ROWS = Math.sqrt(Memory.MAX_ARRAY);

  /** For a vector of so many determinants that occupies all orbitals of a space. */
  static OrderCost of(ActiveSpace space, double determinants, int order) {
    int m = space.orbitals();
    double stored = 0;
    double workspace = 0;
    double operations = 0;
    for (SpinSector block : SpinSector.upTo(order, m)) {
      double rows = block.rows(m);
      int electrons = block.mayBeDefinite(m, space.alpha(), space.beta()) ? 1 : 0;
      int holes = block.mayBeDefinite(m, m - space.alpha(), m - space.beta()) ? 1 : 0;
      int contracted = block.trace(space.alpha(), space.beta()) > 0 ? 1 : 0;
      if (holes + contracted > 0) {
        double annihilations =
            annihilations(m, space.alpha(), block.alpha(), determinants)
                + annihilations(m, space.beta(), block.beta(), determinants);
        stored += 8 * contracted * SymmetricMatrix.length(rows);
        workspace =
            Math.max(
                workspace,
                8 * rows * (rows + BlockContraction.PANEL)
                    + Annihilations.BYTES_EACH * annihilations);
        operations +=
            (electrons + holes) * 4 * Math.pow(rows, 3) / 3
                + operations(space, determinants, block);
        if (rows > MAX_ROWS) {
          return new OrderCost(stored + 2 * workspace, Double.POSITIVE_INFINITY);
        }
      }
    }
    return new OrderCost(24 * determinants + stored + 2 * workspace, operations * Rates.UNTILED);
  }

  private static double annihilations(int m, int electrons, int taken, double determinants) {
    return Math.min(determinants, Combinatorics.binomial(m, electrons))
        * Combinatorics.binomial(electrons, taken);
  }

  /**
   * Of contracting one block. Short vectors cluster, so a determinant has more than its share of
   * partners.
   */
  static double operations(ActiveSpace space, double determinants, SpinSector block) {
    int m = space.orbitals();
    double partners =
        block.trace(m - space.alpha() + block.alpha(), m - space.beta() + block.beta())
            * Math.sqrt(Math.min(1, determinants / space.determinants()));
    return determinants * block.trace(space.alpha(), space.beta()) * (GATHERING + partners);
  }

  /** Throws unless the heap holds it and the work is within {@code budget} seconds. */
  void require(String what, double budget) {
    if (Double.isInfinite(seconds)) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s needs over %.3g GB of memory, with a matrix past the limit of %.0f rows; ask for"
                  + " a lower order",
              what,
              Math.min(bytes, 1e99) / (1 << 30),
              Math.floor(MAX_ROWS)));
    }
    Memory.require(bytes, what);
    if (seconds > budget) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s needs up to %.0f core-seconds of work; allow that with --order-budget %<.0f",
              what,
              Math.ceil(seconds)));
    }
  }
}
