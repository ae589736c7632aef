package org.gamessrdm.model.log;

import org.jspecify.annotations.Nullable;

/**
 * The total energy that perturbation theory gives for one state.
 *
 * @param method such as {@code XMCQDPT2} or {@code ORMAS-MRPT2}
 * @param multistate whether it is a root of an effective Hamiltonian over several states
 * @param weight the state's weight in that root; null for a theory of one state, or if not known
 */
public record PerturbedEnergy(
    String method, double energy, boolean multistate, @Nullable Double weight) {}
