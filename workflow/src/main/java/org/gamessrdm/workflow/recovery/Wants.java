package org.gamessrdm.workflow.recovery;

import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;

/**
 * What the later steps need of recovery, besides the chosen states.
 *
 * @param orbitalSeconds how long to search for the orbitals of states that a file of integrals
 *     verified, within the budget
 * @param lowerStates whether to recover the states that the figures of the chosen ones refer to
 *     even in a large CI; in a small one they always are
 * @param punchedOrbitals whether to keep orbitals of a punch file that recovery had no use for
 * @param orders those that will be analysed: a job that is too large for them is refused at once
 * @param includeCore whether the core orbitals will count in those orders
 */
public record Wants(
    double orbitalSeconds,
    boolean lowerStates,
    boolean punchedOrbitals,
    OrderRequest orders,
    boolean includeCore) {
  /** The chosen states, with all that a dataset keeps of them. */
  public static final Wants STATES = of(0, false);

  /** For a job that will be written, and perhaps analysed too. */
  public static Wants of(double orbitalSeconds, boolean lowerStates) {
    return new Wants(orbitalSeconds, lowerStates, true, OrderRequest.NONE, false);
  }

  /** Whether the orbitals are sought whatever that takes. */
  public boolean orbitals() {
    return orbitalSeconds == Double.POSITIVE_INFINITY;
  }

  /** Refuses a vector of so many determinants, filling its space, if the orders would not fit. */
  public void requireRoom(ActiveSpace space, double determinants) {
    orders.require(space, determinants, includeCore ? space.core() : 0);
  }

  /** Refuses this vector, which may leave orbitals empty, if the orders would not fit. */
  public void requireRoom(ActiveSpace space, CiVector vector) {
    orders.require(vector, includeCore ? space.core() : 0);
  }
}
