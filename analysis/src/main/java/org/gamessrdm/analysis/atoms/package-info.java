/**
 * Shares a state's electrons and electron pairs among its atoms. A {@code Partition} is Mulliken's,
 * which goes by the atom that a basis function stands on, or that of {@code BeckeCells}, which
 * divide space itself. {@code AtomicFigures} gives a state's figures from the two.
 */
@Internal
package org.gamessrdm.analysis.atoms;

import org.gamessrdm.model.Internal;
