/** Writing files whole or not at all, and the CSV dialects that we write and read. */
@Internal
package org.gamessrdm.files;

import org.gamessrdm.model.Internal;
