package org.gamessrdm.model.dataset;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one of a block's states even if its vector was not chosen.
 *
 * @param energy the total energy
 * @param spin S, if known
 * @param averagingWeight its weight in an MCSCF, 0 if it had none; null if there was no MCSCF or
 *     the log leaves the weights open
 */
public record ListedState(
    int number, double energy, @Nullable Double spin, @Nullable Double averagingWeight) {
  /** The number of the SCF determinant that the states of CIS are excitations of. */
  public static final int REFERENCE = 0;
}
