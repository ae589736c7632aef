/** Datasets and other programs' files, in one package for each format. */
@Internal
package org.gamessrdm.converters;

import org.gamessrdm.model.Internal;
