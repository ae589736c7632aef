/** Writes a 2-RDM by itself. */
@Internal
package org.gamessrdm.converters.rdm;

import org.gamessrdm.model.Internal;
