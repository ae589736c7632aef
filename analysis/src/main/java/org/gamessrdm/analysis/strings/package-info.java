/**
 * What annihilation and excitation operators do to occupation strings. H·c and the density matrices
 * of every order are built on these two tables.
 */
@Internal
package org.gamessrdm.analysis.strings;

import org.gamessrdm.model.Internal;
