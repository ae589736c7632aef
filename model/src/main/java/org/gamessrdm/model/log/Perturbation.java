package org.gamessrdm.model.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
   */
  public record Root(
      double energy, List<Double> vector, @Nullable Integer reference, @Nullable Double weight) {}

  /** The zero of the perturbed excitation energies, even if its state is not in the block. */
  public double lowestRoot() {
    return roots.stream().mapToDouble(Root::energy).min().orElseThrow();
  }

  /** The roots that are matched to states of the block, by the state's number. */
  public Map<Integer, PerturbedEnergy> byState() {
    Map<Integer, PerturbedEnergy> energies = new HashMap<>();
    for (Root root : roots) {
      if (stateOf(root) != ABSENT) {
        energies.put(
            stateOf(root),
            new PerturbedEnergy(method, root.energy(), roots.size() > 1, root.weight()));
      }
    }
    return energies;
  }

  /** The roots that belong beside no state of the block, and must be listed apart. */
  public List<Root> unassigned() {
    return roots.stream().filter(root -> stateOf(root) == ABSENT).toList();
  }

  private int stateOf(Root root) {
    return root.reference() == null ? ABSENT : states.get(root.reference());
  }
}
