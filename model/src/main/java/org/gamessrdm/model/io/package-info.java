/** Writing files whole or not at all, and the CSV dialects that we write and read. */
@Internal
package org.gamessrdm.model.io;

import org.gamessrdm.model.Internal;
