/** FCIDUMP, the list of integrals that most CI programs read. */
@Internal
package org.gamessrdm.converters.fcidump;

import org.gamessrdm.model.Internal;
