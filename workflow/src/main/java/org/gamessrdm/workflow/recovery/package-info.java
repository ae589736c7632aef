/**
 * Finds the Hamiltonian and the whole vectors of a CI: {@code Recovery} makes a {@code RecoveredCi}
 * of a {@code ReadCi}.
 *
 * <p>A {@code Search} takes candidate Hamiltonians from one source after another: stored integrals,
 * then rebuilt ones, then fitted ones. For each, a {@code Trial} solves the CI where it must, and
 * compares the roots with all that the log prints. The trial that verifies the most states is kept.
 * The physics is in {@link org.gamessrdm.analysis.recovery}, and the status comes from {@link
 * org.gamessrdm.workflow.trust.Judge}.
 */
@Internal
package org.gamessrdm.workflow.recovery;

import org.gamessrdm.model.Internal;
