/**
 * Finds the Hamiltonian and the whole vectors of a block.
 *
 * <p>A {@link org.gamessrdm.workflow.recovery.Search} takes candidates from one source after
 * another: stored integrals, then rebuilt ones. For each, a trial solves the CI where it must, and
 * compares the roots with all that the log prints. The trial that verifies the most states is kept.
 * The physics is in {@link org.gamessrdm.analysis.recovery}, and the status comes from {@link
 * org.gamessrdm.workflow.trust.Judge}.
 */
@Internal
package org.gamessrdm.workflow.recovery;

import org.gamessrdm.model.Internal;
