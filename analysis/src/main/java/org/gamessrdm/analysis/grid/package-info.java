/**
 * Orbitals and densities in real space. {@code OrbitalValues} gives their values at any points, and
 * everything else here asks it.
 */
@Internal
package org.gamessrdm.analysis.grid;

import org.gamessrdm.model.Internal;
