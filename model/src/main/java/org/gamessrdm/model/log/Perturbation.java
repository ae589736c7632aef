package org.gamessrdm.model.log;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One run of a multireference perturbation theory on the states of a block. A multistate theory
 * mixes its reference states, so its k-th root need not resemble the k-th of them.
 *
 * @param method such as {@code XMCQDPT2} or {@code ORMAS-MRPT2}
 * @param states the block's number for each reference state, in the theory's order; {@link #ABSENT}
 *     for one that the block does not hold
 * @param roots in the order of the log
 * @param blockPhases whether the signs in the roots' vectors go with the block's printed vectors.
 *     They do not if the theory solved the CI again, which gives each state either sign
 */
public record Perturbation(
    String method, List<Integer> states, List<Root> roots, boolean blockPhases) {
  /** In place of a state's number, which counts from 1. */
  public static final int ABSENT = 0;

  /**
   * An eigenstate of the effective Hamiltonian.
   *
   * @param vector its coefficient for each reference state; empty if the log prints none
   * @param reference the place in {@code states} and {@code vector} of the state that it is matched
   *     to, one to one for the greatest total weight; null if the log does not show which it is
   * @param weight of that state in the root, with any states degenerate to it; null with no vector
   * @param dipole the transition dipole from the first root, in e·bohr; empty if none is printed
   */
  public record Root(
      double energy,
      List<Double> vector,
      @Nullable Integer reference,
      @Nullable Double weight,
      List<Double> dipole) {}

  /** The number of the block's state that a root belongs to; null if it must be listed apart. */
  public @Nullable Integer stateOf(Root root) {
    Integer state = root.reference() == null ? null : states.get(root.reference());
    return state == null || state == ABSENT ? null : state;
  }

  public PerturbedEnergy energyOf(Root root) {
    return new PerturbedEnergy(
        method, root.energy(), roots.size() > 1, stateOf(root) == null ? null : root.weight());
  }

  /** A root's coefficients by the number of the state, without those that the block lacks. */
  public Map<Integer, Double> vectorOf(Root root) {
    Map<Integer, Double> vector = new TreeMap<>();
    for (int i = 0; i < root.vector().size(); i++) {
      vector.put(states.get(i), root.vector().get(i));
    }
    vector.remove(ABSENT);
    return vector;
  }
}
