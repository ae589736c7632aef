package org.gamessrdm.model.log;

import java.util.List;

/**
 * One run of a multireference perturbation theory on the states of a block.
 *
 * @param states the block's number for each reference state, in the theory's order; {@link #ABSENT}
 *     for one that the block does not hold
 * @param roots in the order of the log
 */
public record Perturbation(List<Integer> states, List<PerturbedEnergy> roots) {
  /** In place of a state's number, which counts from 1. */
  public static final int ABSENT = 0;
}
