/**
 * Entropies of one natural orbital and of two (Rissler, Noack and White, Chem. Phys. 323, 519).
 *
 * <p>The density matrix of one orbital follows from the 1-RDM and the 2-RDM. That of two orbitals
 * holds up to four electrons, so it also needs a few elements of the 3-RDM and the 4-RDM, which are
 * taken from the CI vector in a dense way or a sparse one. Orbitals that no determinant occupies
 * have no entropy, and all work is over the others.
 */
@Internal
package org.gamessrdm.analysis.entanglement;

import org.gamessrdm.model.Internal;
