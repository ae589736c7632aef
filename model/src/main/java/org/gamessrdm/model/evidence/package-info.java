/**
 * What stands behind a status: the checks of a state against what GAMESS printed, their tolerances,
 * and the notes that a reader must see. Code decides by these types and never by a note's words.
 */
@Internal
package org.gamessrdm.model.evidence;

import org.gamessrdm.model.Internal;
