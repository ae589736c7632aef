package org.gamessrdm.model.dataset;

import java.util.List;

/**
 * The natural transition orbitals from one state to another.
 *
 * @param from the number of the first state, or {@link ListedState#REFERENCE}
 * @param pairs by falling weight
 */
public record Transition(int from, List<Pair> pairs) {
  /**
   * An electron goes from the hole to the particle, both given over the active orbitals.
   *
   * @param weight the squared singular values of the α and the β transition density, summed
   */
  public record Pair(double weight, double[] hole, double[] particle) {}
}
