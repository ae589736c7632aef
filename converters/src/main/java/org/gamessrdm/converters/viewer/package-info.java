/** The plain formats that every molecular viewer reads: Gaussian's cube, and XYZ. */
@Internal
package org.gamessrdm.converters.viewer;

import org.gamessrdm.model.Internal;
