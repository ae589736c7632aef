package org.gamessrdm.model.log;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One root of a multireference perturbation theory. A multistate theory mixes its reference states,
 * so its k-th root need not resemble the k-th of them.
 *
 * @param method such as {@code XMCQDPT2} or {@code ORMAS-MRPT2}
 * @param energy the total energy
 * @param multistate whether it is a root of an effective Hamiltonian over several states
 * @param weight of its state, with any that are degenerate to it; null for a theory of one state,
 *     or if not known
 * @param state the number of the state that it belongs to, matched one to one for the greatest
 *     total weight; null if the log does not show that
 * @param vector its coefficient of each reference state that the block holds, by the state's
 *     number; empty if the log prints none
 * @param blockPhases whether these signs go with the block's printed vectors. They do not if the
 *     theory solved the CI again, which gives each state either sign
 * @param dipole the transition dipole from the theory's first root, in e·bohr; empty if none is
 *     printed
 */
public record PerturbedEnergy(
    String method,
    double energy,
    boolean multistate,
    @Nullable Double weight,
    @Nullable Integer state,
    Map<Integer, Double> vector,
    boolean blockPhases,
    List<Double> dipole) {
  /** This root with a vector whose signs go with the block's printed vectors. */
  public PerturbedEnergy inBlockPhases(Map<Integer, Double> signed) {
    return new PerturbedEnergy(method, energy, multistate, weight, state, signed, true, dipole);
  }
}
