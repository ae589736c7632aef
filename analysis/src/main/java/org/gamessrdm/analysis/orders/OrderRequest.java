package org.gamessrdm.analysis.orders;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.TooLargeException;

/**
 * The orders q at which to analyse each state.
 *
 * @param orders kept ascending, each once
 * @param budget the most work for one state, in estimated seconds of one core
 */
public record OrderRequest(List<Integer> orders, double budget) {
  public static final int DEFAULT_BUDGET = 1800;

  public static final OrderRequest NONE = new OrderRequest(List.of(), DEFAULT_BUDGET);

  /** The most rows that a matrix in one array can have. */
  private static final double MAX_ROWS = Math.sqrt(Memory.MAX_ARRAY);

  public OrderRequest {
    orders = List.copyOf(new TreeSet<>(orders));
  }

  /** The highest order at which so many electrons have a density matrix; 0 if there is none. */
  int highest(int electrons) {
    return orders.stream().filter(q -> q <= electrons).reduce(0, Math::max);
  }

  /**
   * Refuses a vector that is too large, with the memory or the work that it would need.
   *
   * @param core how many core orbitals count in m and p
   */
  public void require(CiVector vector, int core) {
    if (!orders.isEmpty()) {
      require(BlockDensities.occupiedSpace(vector), vector.size(), core);
    }
  }

  /** Refuses orders that would be too costly for a vector that is still to be solved for. */
  public void require(ActiveSpace space, double determinants, int core) {
    int order = highest(space.electrons() + 2 * core);
    if (order == 0) {
      return;
    }
    String what = "--order " + order + " over " + space.orbitals() + " orbitals";
    CostEstimate cost = cost(space, determinants, order);
    if (Double.isInfinite(cost.seconds())) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s needs over %.3g GB of memory, with a matrix past the limit of %.0f rows; ask for"
                  + " a lower order",
              what,
              Math.min(cost.bytes(), 1e99) / (1 << 30),
              Math.floor(MAX_ROWS)));
    }
    Memory.require(cost.bytes(), what);
    if (cost.seconds() > budget) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s needs up to %.0f core-seconds of work; allow that with --order-budget %<.0f",
              what,
              Math.ceil(cost.seconds())));
    }
  }

  /** What the analysis takes if the vector occupies all orbitals, and no block splits. */
  private static CostEstimate cost(ActiveSpace space, double determinants, int order) {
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
                + BlockContraction.operations(space, determinants, block);
        if (rows > MAX_ROWS) {
          return new CostEstimate(Double.POSITIVE_INFINITY, stored + 2 * workspace);
        }
      }
    }
    return new CostEstimate(operations * Rates.UNTILED, 24 * determinants + stored + 2 * workspace);
  }

  private static double annihilations(int m, int electrons, int taken, double determinants) {
    return Math.min(determinants, Combinatorics.binomial(m, electrons))
        * Combinatorics.binomial(electrons, taken);
  }
}
