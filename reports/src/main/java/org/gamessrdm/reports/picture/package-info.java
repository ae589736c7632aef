/** Shaded pictures of isosurfaces on their molecule, by casting parallel rays; needs no display. */
@Internal
package org.gamessrdm.reports.picture;

import org.gamessrdm.model.Internal;
