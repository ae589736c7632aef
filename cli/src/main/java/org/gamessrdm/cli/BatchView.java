package org.gamessrdm.cli;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.gamessrdm.api.BatchResult;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.Words;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;

/** The end of a run over many jobs, or over many blocks of one log, on the terminal. */
final class BatchView {
  private BatchView() {}

  /** Shows a line for each job, and gives the exit code that they call for. */
  static ExitCode show(BatchResult batch, String where, Screen screen) {
    List<BatchResult.Job> jobs = batch.jobs();
    new TextTable<>(jobs)
        .left("states", job -> count(job.outcomes()))
        .left("file", BatchResult.Job::file)
        .show(screen);
    jobs.forEach(job -> showErrors(job.file(), job.outcomes(), screen));
    List<Outcome> outcomes = jobs.stream().flatMap(job -> job.outcomes().stream()).toList();
    long skipped = jobs.stream().filter(BatchResult.Job::skipped).count();
    screen.say(
        Words.counted(jobs.size(), "job")
            + (skipped == 0 ? "" : " (" + skipped + " unchanged and skipped)")
            + (jobs.isEmpty() ? "" : ": " + count(outcomes))
            + passed(batch.passedOver(), "no GAMESS output")
            + passed(batch.withoutState(), "no state that was asked for")
            + "\nResults are in "
            + where);
    return ExitCode.of(outcomes);
  }

  /** Shows a line for each state, and each caution once. */
  static ExitCode show(GamessRdm.BlockResults results, Screen screen) {
    screen.say(results.file() + "\n");
    new TextTable<>(results.lines())
        .right("block", row -> row.outcome().block())
        .right("state", row -> row.outcome().state())
        .left("method", row -> row.method())
        .left("status", row -> row.outcome().verdict().status().label())
        .number("energy printed", "%.10f", row -> row.energyPrinted())
        .right("eps_E - 1", row -> row.resolution().particleBorder())
        .right("eps_A - 1", row -> row.resolution().holeBorder())
        .show(screen);
    List<Outcome> outcomes = results.outcomes();
    Map<Note, Set<Integer>> cautions = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      int block = Objects.requireNonNullElse(outcome.block(), 1);
      outcome.verdict().notes().stream()
          .filter(Note::isCaution)
          .forEach(note -> cautions.computeIfAbsent(note, key -> new TreeSet<>()).add(block));
    }
    cautions.forEach(
        (note, blocks) ->
            screen.paragraph(
                (blocks.size() == 1 ? "Block " : "Blocks ")
                    + Numbers.of(blocks)
                    + ": "
                    + note.text()));
    showErrors(results.file(), outcomes, screen);
    screen.say(
        (cautions.isEmpty() ? "" : "\n")
            + "Results are in "
            + results.folder()
            + ", with every note in its summary.csv");
    return ExitCode.of(outcomes);
  }

  private static void showErrors(String file, List<Outcome> outcomes, Screen screen) {
    boolean several = outcomes.stream().map(Outcome::block).distinct().count() > 1;
    for (Outcome outcome : outcomes) {
      Verdict verdict = outcome.verdict();
      if (verdict.status() == Status.FAILED) {
        screen.error(verdict.note());
      } else if (verdict.status() == Status.MISMATCH) {
        String state =
            (several ? "block " + outcome.block() + ", " : "") + "state " + outcome.state();
        screen.error(file + ": " + state + ": mismatch. " + verdict.note());
      }
    }
  }

  private static String passed(List<String> files, String content) {
    if (files.size() < 2) {
      return files.isEmpty()
          ? ""
          : "\n1 file passed over, as it holds " + content + ": " + files.get(0);
    }
    return "\n%s files passed over, as they hold %s: %s and others"
        .formatted(files.size(), content, files.get(0));
  }

  private static String count(List<Outcome> outcomes) {
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    outcomes.forEach(outcome -> counts.merge(outcome.verdict().status(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((status, count) -> text.add(count + " " + status.label()));
    return text.toString();
  }
}
