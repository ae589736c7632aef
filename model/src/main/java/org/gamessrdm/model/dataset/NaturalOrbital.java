package org.gamessrdm.model.dataset;

/**
 * An eigenvector of the spin-summed one-electron density matrix.
 *
 * @param irrep its label; empty if unknown
 * @param rotation its coefficients over the active orbitals
 */
public record NaturalOrbital(double occupation, String irrep, double[] rotation) {}
