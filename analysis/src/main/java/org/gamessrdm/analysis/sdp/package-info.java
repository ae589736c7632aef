/**
 * The energy as a minimum over 2-RDMs (the paper's Section 6), and the nearest 2-RDM that meets a
 * set of conditions. Both are semidefinite programs.
 *
 * <p>The energy is linear in the 2-RDM, and so is each of the matrices P, Q, G, T1 and T2. With x
 * the change of the 2-RDM from the centre of the set, the problem is
 *
 * <pre>
 * minimise  E(x) = E₀ + c·x   over the x that keep the traces, the contractions and ⟨S²⟩,
 * such that M_b(x) = M_b(0) + Σ x_i F_bi  has no negative eigenvalue, for each diagonal block b.
 * </pre>
 *
 * <p>A Lagrange multiplier is a matrix Y_b for each block, with c·x = Σ tr(Y_b (M_b(x) − M_b(0)))
 * for all such x. The conditions fix tr M_b, so any multiplier proves
 *
 * <pre>
 * E(x) ≥ E₀ − Σ tr(Y_b M_b(0)) + Σ tr M_b · min(0, lowest eigenvalue of Y_b).
 * </pre>
 *
 * <p>{@code FeasibleSet} sets up the M_b, split by spin and symmetry; {@code DualBound} is the
 * inequality; a {@code Minimiser} closes the gap between its two sides: {@code InteriorPoint} for
 * few orbitals, {@code BoundaryPoint} for more.
 *
 * <p>For example, two electrons in two orbitals of different symmetry have a singlet 2-RDM with one
 * block that matters, the 2×2 matrix D over the pairs 1α1β and 2α2β. Then E = tr(H D) with tr D =
 * 1, the best multiplier is Y = H − λ with λ the lowest eigenvalue of H, and the bound is λ: full
 * CI.
 *
 * <p>References: Zhao, Braams, Fukuda, Overton and Percus, J. Chem. Phys. 120, 2095 (2004) for the
 * program; Mazziotti, Phys. Rev. Lett. 106, 083001 (2011) for the boundary-point method; Todd, Toh
 * and Tütüncü, SIAM J. Optim. 8, 769 (1998) for the interior-point one.
 */
@Internal
package org.gamessrdm.analysis.sdp;

import org.gamessrdm.model.Internal;
