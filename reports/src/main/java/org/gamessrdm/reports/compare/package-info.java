/** One table across jobs: its columns, labels, relative energies and scans. */
@Internal
package org.gamessrdm.reports.compare;

import org.gamessrdm.model.Internal;
