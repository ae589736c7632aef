/** The XML input of QMCPACK, for quantum Monte Carlo. */
@Internal
package org.gamessrdm.converters.qmcpack;

import org.gamessrdm.model.Internal;
