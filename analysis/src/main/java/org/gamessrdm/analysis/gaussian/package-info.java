/**
 * Integrals over Cartesian Gaussians, by McMurchie and Davidson, J. Comput. Phys. 26, 218 (1978).
 *
 * <p>A {@code PrimitivePair}, the product of two Gaussians, is a sum Σ_g E_g Λ_g of Hermite
 * Gaussians about a point P between them, so that
 *
 * <pre>(ab|cd) = Σ (−1)^g E^ab_g E^cd_h R_(g+h)(Q − P),</pre>
 *
 * where R follows from the Boys function by a recurrence. Two normalised s functions of exponent 1
 * on one atom make a single Λ of exponent 2, and (ss|ss) = R_0 = 2/√π = 1.128 Eh.
 *
 * <p>Shell pairs of one type stand side by side in a {@code PairBatch} of bras, which takes the
 * kets one at a time, so that every step is one SIMD operation. The integrals are taken to orbitals
 * as they arise, and never stored. {@code ActiveHamiltonian} and {@code OneElectron} are the ways
 * in:
 *
 * <pre>
 * orbitals = Orthonormal.of(printed, core + active, OneElectron.overlap(system)).orbitals();
 * h = ActiveHamiltonian.of(system, orbitals, core, active, workers, progress).hamiltonian();
 * </pre>
 */
@Internal
package org.gamessrdm.analysis.gaussian;

import org.gamessrdm.model.Internal;
