/** Estimates of time and memory, made from counts alone before any work starts. */
@Internal
package org.gamessrdm.analysis.cost;

import org.gamessrdm.model.Internal;
