package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.CsvInput;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.model.result.Status;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.Version;

/** Says that a job is done, for which input, and with what outcome. It is written last. */
final class Stamp {
  private static final List<String> HEADER =
      List.of("input", "state", "status", "note", "note_codes");

  private final Path file;
  private final Path proof;
  private final String fingerprint;

  /** Looks at the job's files now, so that one that changes during the run is done again. */
  Stamp(Entry entry, Task task) throws IOException {
    file = task.folder(entry).resolve(ResultFiles.STAMP);
    proof = task.proof(entry);
    StringBuilder facts =
        new StringBuilder(Version.build() + task.settings() + entry.input().name());
    for (Path input : Job.filesOf(entry.input(), task.selection())) {
      facts.append('\n').append(input.getFileName());
      if (Files.exists(input)) {
        facts.append(' ').append(Files.size(input));
        facts.append(' ').append(Files.getLastModifiedTime(input));
      }
    }
    fingerprint =
        UUID.nameUUIDFromBytes(facts.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** The outcomes of an earlier run on the same input; empty if the job must be run. */
  List<Outcome> earlier() throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    if (!Files.isRegularFile(file) || !Files.exists(proof)) {
      return outcomes;
    }
    try (CsvInput csv = CsvInput.open(file, HEADER.get(0))) {
      while (csv.next() && csv.text(0).equals(fingerprint)) {
        Status status =
            Cells.word(Status.class, csv.text(2)).orElseThrow(() -> csv.error("no status"));
        outcomes.add(
            new Outcome(
                csv.text(1).isEmpty() ? null : csv.integer(1, 0, Integer.MAX_VALUE),
                Verdict.stored(status, csv.text(3), csv.text(4))));
      }
      return outcomes;
    } catch (InputException damaged) {
      return List.of();
    }
  }

  void remove() throws IOException {
    if (Files.exists(file)) {
      Files.delete(file);
    }
  }

  void write(List<Outcome> outcomes) throws IOException {
    if (!Files.exists(proof)) {
      return;
    }
    OutputFolder.writeText(
        file,
        text -> {
          CSVPrinter csv = Cells.printer(text, HEADER);
          for (Outcome outcome : outcomes) {
            Verdict verdict = outcome.verdict();
            csv.printRecord(
                fingerprint,
                Cells.integer(outcome.state()),
                verdict.status().label(),
                verdict.note(),
                verdict.codes());
          }
        });
  }
}
