/** Turns the evidence on a state into its status and its notes. */
@Internal
package org.gamessrdm.workflow.trust;

import org.gamessrdm.model.Internal;
