/**
 * Tells which roots of our CI are the states that a log prints, and compares them with all that it
 * prints of them.
 *
 * <p>A root is a printed state if it has its energy, spin and irrep. The energy is second order in
 * the vector's error, so the proof lies in the coefficients, which are first order. Those are over
 * the CI's own orbitals, which an MCSCF log does not print. But if our 1-RDM is V n Vᵀ and the
 * printed one is W n Wᵀ, with the natural occupations n (Löwdin, Phys. Rev. 97, 1474 (1955)), then
 * the CI's orbitals are ours times
 *
 * <pre>U = V R S Wᵀ,</pre>
 *
 * where S holds a sign for each natural orbital, and R rotates orbitals of equal occupation. The
 * printed coefficients settle both.
 *
 * <p>An example with two electrons: our root is 0.98 |20⟩ + 0.14 |αβ⟩ + 0.14 |βα⟩, and the log
 * prints −0.14 for the last two. The two agree once the second orbital has changed its sign.
 */
@Internal
package org.gamessrdm.analysis.recovery;

import org.gamessrdm.model.Internal;
