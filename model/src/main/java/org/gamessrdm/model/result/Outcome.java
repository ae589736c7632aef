package org.gamessrdm.model.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of one state of a job.
 *
 * @param block null if the input is no log, or if one CI alone is written
 * @param state null if the whole job failed
 */
public record Outcome(@Nullable Integer block, @Nullable Integer state, Verdict verdict) {
  /** The outcomes that the rows of a summary show. */
  public static List<Outcome> of(List<SummaryRow> rows) {
    return rows.stream()
        .map(
            row ->
                row instanceof SummaryRow.Analysed done
                    ? new Outcome(done.origin().block(), done.origin().state(), row.verdict())
                    : new Outcome(null, null, row.verdict()))
        .toList();
  }

  /** The outcomes of the states of one CI, given by their numbers. */
  public static List<Outcome> of(Map<Integer, Verdict> states) {
    return states.entrySet().stream()
        .map(state -> new Outcome(null, state.getKey(), state.getValue()))
        .toList();
  }
}
