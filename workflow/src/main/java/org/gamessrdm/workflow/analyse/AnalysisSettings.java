package org.gamessrdm.workflow.analyse;

import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Fragments;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.workflow.recovery.Wants;
import org.jspecify.annotations.Nullable;

/**
 * How to analyse.
 *
 * @param includeCore whether core orbitals count in m and p
 * @param conditions null to leave P, Q, G, T1 and T2 out
 * @param allProperties whether to compute also those that would slow the run
 * @param fragments the groups of atoms to sum over; asking for some lifts the limit on their cost
 * @param pictures whether to compute the isosurfaces that a report draws
 */
public record AnalysisSettings(
    Centre centre,
    boolean includeCore,
    OrderRequest orders,
    @Nullable ConditionSpectra conditions,
    boolean allProperties,
    Fragments fragments,
    boolean pictures) {
  /** Terms, dipoles and pictures need the orbitals, so a short search for them is always made. */
  private static final double FREE_ORBITAL_SECONDS = 2;

  /**
   * Recovery must always provide the zero and the averaged states, or numbers would depend on which
   * states were chosen.
   */
  public Wants wants() {
    return new Wants(
        allProperties || hasFragments() ? Double.POSITIVE_INFINITY : FREE_ORBITAL_SECONDS,
        true,
        false,
        orders,
        includeCore);
  }

  boolean hasFragments() {
    return !fragments.groups().isEmpty();
  }

  /** How many core orbitals count in m and p. */
  int core(ActiveSpace space) {
    return includeCore ? space.core() : 0;
  }
}
