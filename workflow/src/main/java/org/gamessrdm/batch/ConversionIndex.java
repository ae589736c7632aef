package org.gamessrdm.batch;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.ResultFiles;

/** {@code converted.csv}: what became of each job of a conversion. */
public final class ConversionIndex {
  private ConversionIndex() {}

  /** Writes it into {@code output}, from where {@code place} leads to each job's output. */
  public static void write(
      List<Batch.Done> jobs, Function<Entry, Path> place, Path output, Author author)
      throws IOException {
    try (OutputFolder out = ResultFiles.index(output, author)) {
      out.text("converted.csv", text -> write(jobs, place, text));
      out.commit();
    }
  }

  private static void write(List<Batch.Done> jobs, Function<Entry, Path> place, Writer text)
      throws IOException {
    CSVPrinter csv = Cells.printer(text, List.of("file", "state", "status", "note", "output"));
    for (Batch.Done job : jobs) {
      for (Outcome outcome : job.outcomes()) {
        Verdict verdict = outcome.verdict();
        csv.printRecord(
            Cells.text(job.entry().input().name()),
            Cells.integer(outcome.state()),
            verdict.status().label(),
            Cells.text(verdict.note()),
            verdict.status() == Status.FAILED
                ? ""
                : Cells.text(place.apply(job.entry()).toString()));
      }
    }
  }
}
