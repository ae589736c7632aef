/** Lists of integrals and arrays, as several formats write them. */
@Internal
package org.gamessrdm.converters.io;

import org.gamessrdm.model.Internal;
