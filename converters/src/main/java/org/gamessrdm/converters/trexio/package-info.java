/** TREXIO files for the HDF5 back end. */
@Internal
package org.gamessrdm.converters.trexio;

import org.gamessrdm.model.Internal;
