/** Many jobs at once: finding them, skipping those that are done, and merging their results. */
@Internal
package org.gamessrdm.batch;

import org.gamessrdm.model.Internal;
