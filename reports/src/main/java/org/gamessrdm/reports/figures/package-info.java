/** The figures of a job, and the frames and axes that all plots share. */
@Internal
package org.gamessrdm.reports.figures;

import org.gamessrdm.model.Internal;
