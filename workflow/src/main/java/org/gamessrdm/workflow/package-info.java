/**
 * The way of one job: {@link org.gamessrdm.workflow.Job} reads the input, pairs the vectors with
 * their integrals, contracts, analyses and judges.
 */
@Internal
package org.gamessrdm.workflow;

import org.gamessrdm.model.Internal;
