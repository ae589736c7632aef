/**
 * Recovers the whole vector and its Hamiltonian from an ordinary log: rebuilds the integrals,
 * solves the CI again, and accepts a root only on the printed energy, spin and symmetry.
 */
@Internal
package org.gamessrdm.workflow.recovery;

import org.gamessrdm.model.Internal;
