/** Results as CSV. */
@Internal
package org.gamessrdm.reports.csv;

import org.gamessrdm.model.Internal;
