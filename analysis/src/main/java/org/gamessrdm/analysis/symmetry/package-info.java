/**
 * The irreps of states and orbitals in the molecule's own symmetry, whatever group the job used.
 * {@code Terms} is the way in.
 *
 * <p>The mean of a class of operations multiplies any member of an irrep of dimension d by χ/d. So
 * each state shows its irrep by itself, even if the rest of its level was not computed.
 */
@Internal
package org.gamessrdm.analysis.symmetry;

import org.gamessrdm.model.Internal;
