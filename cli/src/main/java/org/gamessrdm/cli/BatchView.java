package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gamessrdm.api.BatchResult;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;

/** The end of a batch on the terminal. */
final class BatchView {
  private BatchView() {}

  /** Shows a line for each job, and gives the exit code that they call for. */
  static ExitCode show(BatchResult batch, String where, Screen screen) {
    List<BatchResult.Job> jobs = batch.jobs();
    TextTable table = new TextTable("ll", "states", "file");
    List<Verdict> verdicts = new ArrayList<>();
    for (BatchResult.Job job : jobs) {
      List<Verdict> own = job.outcomes().stream().map(Outcome::verdict).toList();
      table.add(count(own), job.file());
      verdicts.addAll(own);
    }
    screen.say(table.toString());
    for (BatchResult.Job job : jobs) {
      for (Outcome outcome : job.outcomes()) {
        Verdict verdict = outcome.verdict();
        if (verdict.status() == Status.FAILED) {
          screen.error(verdict.note());
        } else if (verdict.status() == Status.MISMATCH) {
          screen.error(job.file() + ": state " + outcome.state() + ": mismatch. " + verdict.note());
        }
      }
    }
    long skipped = jobs.stream().filter(BatchResult.Job::skipped).count();
    screen.say(
        "\n"
            + jobs.size()
            + (jobs.size() == 1 ? " job" : " jobs")
            + (skipped == 0 ? "" : " (" + skipped + " unchanged and skipped)")
            + (jobs.isEmpty() ? "" : ": " + count(verdicts))
            + passed(batch.passedOver(), "no GAMESS output")
            + passed(batch.withoutState(), "no state that was asked for")
            + "\nResults are in "
            + where);
    return ExitCode.of(verdicts.stream());
  }

  private static String passed(List<String> files, String content) {
    return switch (files.size()) {
      case 0 -> "";
      case 1 -> "\n1 file passed over, as it holds " + content + ": " + files.get(0);
      default ->
          "\n"
              + files.size()
              + " files passed over, as they hold "
              + content
              + ": "
              + files.get(0)
              + " and others";
    };
  }

  private static String count(List<Verdict> verdicts) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    verdicts.forEach(verdict -> counts.merge(verdict.status(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((status, count) -> text.add(count + " " + status.label()));
    return text.toString();
  }
}
