package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gamessrdm.api.Status;
import org.gamessrdm.batch.Batch;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;

/** The end of a batch on the terminal. */
final class BatchView {
  private BatchView() {}

  /** Shows a line for each job, and gives the exit code that they call for. */
  static ExitCode show(List<Batch.Done> jobs, List<Entry> passedOver, String where, Screen screen) {
    TextTable table = new TextTable("ll", "states", "file");
    List<Verdict> verdicts = new ArrayList<>();
    for (Batch.Done job : jobs) {
      List<Verdict> own = job.outcomes().stream().map(Outcome::verdict).toList();
      table.add(count(own), job.entry().input().name());
      verdicts.addAll(own);
    }
    screen.say(table.toString());
    for (Batch.Done job : jobs) {
      for (Outcome outcome : job.outcomes()) {
        Verdict verdict = outcome.verdict();
        if (verdict.status() == Status.FAILED) {
          screen.error(verdict.note());
        } else if (verdict.status() == Status.MISMATCH) {
          screen.error(
              job.entry().input().name()
                  + ": state "
                  + outcome.state()
                  + ": mismatch. "
                  + verdict.note());
        }
      }
    }
    long skipped = jobs.stream().filter(Batch.Done::skipped).count();
    screen.say(
        "\n"
            + jobs.size()
            + (jobs.size() == 1 ? " job" : " jobs")
            + (skipped == 0 ? "" : " (" + skipped + " unchanged and skipped)")
            + (jobs.isEmpty() ? "" : ": " + count(verdicts))
            + passed(passedOver)
            + "\nResults are in "
            + where);
    return ExitCode.of(verdicts.stream());
  }

  private static String passed(List<Entry> files) {
    if (files.isEmpty()) {
      return "";
    }
    String first = files.get(0).input().name();
    return files.size() == 1
        ? "\n1 file passed over, as it holds no GAMESS output: " + first
        : "\n"
            + files.size()
            + " files passed over, as they hold no GAMESS output: "
            + first
            + " and others";
  }

  private static String count(List<Verdict> verdicts) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    verdicts.forEach(verdict -> counts.merge(verdict.status(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((status, count) -> text.add(count + " " + status.label()));
    return text.toString();
  }
}
