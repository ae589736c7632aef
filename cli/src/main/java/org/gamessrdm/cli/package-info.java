/** The commands: each reads its options, calls the library and shows its result. */
@Internal
package org.gamessrdm.cli;

import org.gamessrdm.model.Internal;
