/** GAMESS's $VEC group, to start the next job from. */
@Internal
package org.gamessrdm.converters.vec;

import org.gamessrdm.model.Internal;
