/** The input of ClusterDec, which decomposes a CI vector into cluster amplitudes. */
@Internal
package org.gamessrdm.converters.clusterdec;

import org.gamessrdm.model.Internal;
