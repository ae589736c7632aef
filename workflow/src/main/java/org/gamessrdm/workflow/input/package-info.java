/** What the user names and chooses, and the log as it is read. */
@Internal
package org.gamessrdm.workflow.input;

import org.gamessrdm.model.Internal;
