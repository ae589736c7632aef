package org.gamessrdm.batch;

import java.util.List;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.Export;
import org.jspecify.annotations.Nullable;

/**
 * What became of one state of a job.
 *
 * @param state null if the whole job failed
 */
public record Outcome(@Nullable Integer state, Verdict verdict) {
  /** Those of an export's states. */
  public static List<Outcome> of(Export export) {
    return export.verdicts().entrySet().stream()
        .map(state -> new Outcome(state.getKey(), state.getValue()))
        .toList();
  }
}
