/** What all exports start from: one state, and the user's choices. */
@Internal
package org.gamessrdm.converters.export;

import org.gamessrdm.model.Internal;
