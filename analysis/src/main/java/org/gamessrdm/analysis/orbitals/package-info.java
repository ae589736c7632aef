/**
 * The orbitals that go with a state, as other programs need them: natural orbitals, the orbitals
 * that stored integrals are over, and the state over a printed table.
 */
@Internal
package org.gamessrdm.analysis.orbitals;

import org.gamessrdm.model.Internal;
