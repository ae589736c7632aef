/** The reports of a job, or of many jobs, for people to read. */
@Internal
package org.gamessrdm.reports;

import org.gamessrdm.model.Internal;
