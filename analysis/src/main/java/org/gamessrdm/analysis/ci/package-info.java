/**
 * The lowest roots of H c = E c over a complete, ORMAS or listed space of determinants.
 *
 * <p>H is stored only for single excitations and small irregular spaces, by {@code
 * StoredOperators}. With the one-electron energy shared out among the pairs of electrons (Eq. 72),
 * and K and L for strings that lack one or two electrons,
 *
 * <pre>
 * σ(K+k, L+l)  += ± (ik|jl) c(K+i, L+j)       αβ: OppositeSpin
 * σ(K+k+l, B)  += ± ⟨ij||kl⟩ c(K+i+j, B)      αα and ββ: SameSpin
 * </pre>
 *
 * gives σ = H c, as in Harrison and Zarrabian, Chem. Phys. Lett. 158, 393 (1989). {@code
 * ExternalOperators} forms the same sums for CISD and multireference CI. Each {@code Sector} of one
 * symmetry is solved by the method of Davidson, J. Comput. Phys. 17, 87 (1975), and a {@code
 * Window} decides when no lower root can be missing. For the two lowest singlets of four electrons
 * in four orbitals:
 *
 * <pre>
 * space = new ActiveSpace(0, 4, 2, 2);
 * problem = CiProblem.of(space, new CiSpace.Complete(), OrbitalSymmetry.none(4), 0);
 * request = Request.lowest(2).withMultiplicity(1);
 * roots = CiSolver.spectrum(problem, hamiltonian, request, workers, progress).roots();
 * </pre>
 */
@Internal
package org.gamessrdm.analysis.ci;

import org.gamessrdm.model.Internal;
