/** Observables of states, from their density matrices and orbitals. */
@Internal
package org.gamessrdm.analysis.properties;

import org.gamessrdm.model.Internal;
