/**
 * From a CI vector to its density matrices (Section 5, step 2).
 *
 * <p>Taking two electrons from a determinant leaves an (N−2)-electron determinant R, and Γ(P,Q) =
 * Σ_R ⟨R|a_P|Ψ⟩⟨R|a_Q|Ψ⟩ for pairs of spin orbitals P and Q. So only determinants with an R in
 * common contribute. Each spin block has a dense way to that sum and a sparse one.
 */
@Internal
package org.gamessrdm.analysis.contraction;

import org.gamessrdm.model.Internal;
