/**
 * What a job offers beyond the tables of its log: scratch files, an FCIDUMP, punched orbitals and
 * printed integrals. {@link org.gamessrdm.workflow.companion.Companions} finds the files, and
 * {@link org.gamessrdm.workflow.companion.ScratchData} fits them to one block.
 */
@Internal
package org.gamessrdm.workflow.companion;

import org.gamessrdm.model.Internal;
