/** What a chemist says of a state: its configurations, its moments and its transitions. */
@Internal
package org.gamessrdm.analysis.states;

import org.gamessrdm.model.Internal;
