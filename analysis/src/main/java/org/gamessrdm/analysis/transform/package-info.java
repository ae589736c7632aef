/** From one set of orbitals to another: AO to MO, rotations, and folding in a frozen core. */
@Internal
package org.gamessrdm.analysis.transform;

import org.gamessrdm.model.Internal;
