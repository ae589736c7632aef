package org.gamessrdm.batch;

import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What became of one state of a job.
 *
 * @param state null if the whole job failed
 */
public record Outcome(@Nullable Integer state, Verdict verdict) {}
