/** What a job runs on, and the limits of its time and memory. */
@Internal
package org.gamessrdm.workflow.work;

import org.gamessrdm.model.Internal;
