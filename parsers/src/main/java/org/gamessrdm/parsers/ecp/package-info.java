/** The {@code $ECP} input group, which has more digits of the core potentials than a log prints. */
@Internal
package org.gamessrdm.parsers.ecp;

import org.gamessrdm.model.Internal;
