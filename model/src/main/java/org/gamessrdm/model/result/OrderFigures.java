package org.gamessrdm.model.result;

import org.jspecify.annotations.Nullable;

/**
 * The analysis of one state at one order q.
 *
 * @param particle the lowest eigenvalue of t_q; null for fewer than q electrons
 * @param hole that of A t_q; null also for fewer than q holes
 * @param energies null without a Hamiltonian, and at order 1
 * @param note why figures are missing
 */
public record OrderFigures(
    int order,
    @Nullable Double particle,
    @Nullable Double hole,
    Border border,
    @Nullable Energies energies,
    String note) {
  /** Leaves out the border's energy, for integrals that are known to be wrong for this state. */
  public OrderFigures withoutBorderEnergy() {
    Energies plain =
        energies == null ? null : Energies.at(energies.state(), energies.centre(), null);
    return new OrderFigures(order, particle, hole, border, plain, note);
  }
}
