/** Molden files, for orbital viewers. */
@Internal
package org.gamessrdm.converters.molden;

import org.gamessrdm.model.Internal;
