/**
 * The analyse step: recovered CIs in, a finished {@link org.gamessrdm.model.result.JobResult} out.
 * It recovers nothing and judges nothing.
 *
 * <p>{@link org.gamessrdm.workflow.analyse.JobAnalysis} walks over the states. Each other class
 * gives one kind of result. A new property of a state takes its computation, a constant of {@link
 * org.gamessrdm.model.result.StateProperty}, and a line in {@code JobAnalysis}.
 */
@Internal
package org.gamessrdm.workflow.analyse;

import org.gamessrdm.model.Internal;
