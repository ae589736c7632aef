/** The CSV of the commands that analyse no state: inspect, check and minimize. */
@Internal
package org.gamessrdm.reports.csv;

import org.gamessrdm.model.Internal;
