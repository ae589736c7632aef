package org.gamessrdm.reports.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/** Finds the state in {@code summary.csv} that a row of another result file is about. */
final class SummaryIndex {
  private record StateKey(BlockKey block, int state) {}

  private final Map<StateKey, SummaryRow.Analysed> states = new HashMap<>();

  SummaryIndex(List<SummaryRow> summary) {
    for (SummaryRow row : summary) {
      if (row instanceof SummaryRow.Analysed state) {
        states.put(new StateKey(BlockKey.of(state), state.origin().state()), state);
      }
    }
  }

  /** Null if the summary lacks it: a user may have deleted rows to shorten a table. */
  SummaryRow.@Nullable Analysed state(CsvInput in) {
    return states.get(
        new StateKey(BlockKey.of(in), in.integer(in.column("state"), 0, Integer.MAX_VALUE)));
  }
}
