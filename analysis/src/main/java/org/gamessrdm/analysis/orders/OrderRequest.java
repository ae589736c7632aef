package org.gamessrdm.analysis.orders;

import java.util.List;
import java.util.TreeSet;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;

/**
 * The orders q at which to analyse each state.
 *
 * @param orders kept ascending, each once
 * @param budget the most work for one state, in estimated seconds of one core
 */
public record OrderRequest(List<Integer> orders, double budget) {
  public static final int DEFAULT_BUDGET = 1800;

  public static final OrderRequest NONE = new OrderRequest(List.of(), DEFAULT_BUDGET);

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
    if (order > 0) {
      OrderCost.of(space, determinants, order)
          .require("--order " + order + " over " + space.orbitals() + " orbitals", budget);
    }
  }
}
