package org.gamessrdm.model.log;

/**
 * The total energy that perturbation theory gives on top of a printed state.
 *
 * @param method such as {@code MCQDPT2} or {@code ORMAS-MRPT2}
 * @param multistate whether it is a root of an effective Hamiltonian over several states. The log
 *     lists its k-th root beside the k-th of those states, and that root may be mostly another one
 */
public record PerturbedEnergy(String method, double energy, boolean multistate) {}
