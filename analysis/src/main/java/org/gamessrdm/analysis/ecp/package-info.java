/**
 * The semi-local part of an effective core potential, Σ_l U_l(r) Σ_m |lm⟩⟨lm|.
 *
 * <p>Its matrix is Σ_lm ∫ r² U_l(r) T_a(r) T_b(r) dr, where T_a(r) = ∫ χ_a Y_lm dΩ is the partial
 * wave of atomic orbital a on the sphere of radius r about the nucleus. {@code PartialWaves} does
 * the angular integral in closed form; the radial one is a quadrature on a {@code RadialGrid} that
 * is as fine as the tightest function that it passes.
 */
@Internal
package org.gamessrdm.analysis.ecp;

import org.gamessrdm.model.Internal;
