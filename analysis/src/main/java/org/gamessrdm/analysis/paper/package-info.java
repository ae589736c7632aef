/**
 * The paper's two algorithms for the direct determination of the 2-RDM (Section 6). The Lagrangian
 * method writes the 2-RDM as X² and its image under A(2m,p,2) as Y², with symmetric X and Y. Box's
 * method moves a complex of the 2-RDM's diagonals in the energy basis.
 */
@Internal
package org.gamessrdm.analysis.paper;

import org.gamessrdm.model.Internal;
