package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;

/** {@code converted.csv}: what became of each job of a conversion. */
final class ConversionIndex {
  private ConversionIndex() {}

  static void write(List<Batch.Done> jobs, Task task, Writer text) throws IOException {
    Path output = requireNonNull(task.output());
    CSVPrinter csv = Cells.printer(text, List.of("file", "state", "status", "note", "output"));
    for (Batch.Done job : jobs) {
      for (Outcome outcome : job.outcomes()) {
        Verdict verdict = outcome.verdict();
        csv.printRecord(
            Cells.text(job.entry().input().label()),
            Cells.integer(outcome.state()),
            verdict.status().label(),
            Cells.text(verdict.note()),
            verdict.status() == Status.FAILED
                ? ""
                : Cells.text(output.relativize(task.path(job.entry())).toString()));
      }
    }
  }
}
