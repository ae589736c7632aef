/** The groups of input decks and punch files: orbitals, core potentials and configurations. */
@Internal
package org.gamessrdm.parsers.deck;

import org.gamessrdm.model.Internal;
