package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.Verdict;

/** The results of one job on the terminal. */
final class ResultView {
  private ResultView() {}

  /** Shows the results, and gives the exit code that they call for. */
  static ExitCode show(Analysis analysis, Screen screen) {
    JobResult job = analysis.result();
    screen.say(heading(job.file(), job.dataset()) + "\n");
    TextTable table =
        new TextTable(
            "rlrrrrrr",
            "state",
            "status",
            "determinants",
            "energy printed",
            "energy of 2-RDM",
            "<S^2>",
            "eps_E - 1",
            "eps_A - 1");
    Set<String> sources = new LinkedHashSet<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (StateResult result : job.states()) {
      SummaryRow.Analysed row = job.row(result);
      Origin origin = row.origin();
      Energies energies = row.energies();
      Resolution resolution = new Resolution(row);
      table.add(
          origin.state(),
          row.verdict().status().label(),
          origin.determinants(),
          TextTable.number("%.10f", origin.energyPrinted()),
          TextTable.number("%.10f", energies == null ? null : energies.state()),
          TextTable.number("%.4f", Math.abs(row.spinSquared())),
          Objects.toString(resolution.particleBorder(), "-"),
          Objects.toString(resolution.holeBorder(), "-"));
      sources.add(
          "Vector: "
              + (job.states().size() == 1
                  ? origin.vectorSource()
                  : Origin.withoutLine(origin.vectorSource())));
      if (!origin.integralSource().isEmpty()) {
        sources.add("Integrals: " + origin.integralSource());
      }
      outcomes.add(new Outcome(origin.block(), origin.state(), row.verdict()));
    }
    screen.say(table + "\n");
    StatesView.show(job, screen);
    analysis.advice().forEach(text -> screen.say(TextTable.wrap(text.replace('–', '-'))));
    OrderView.show(job.orderRows(), screen);
    ConditionView.show(job.conditionRows(), screen);
    sources.forEach(source -> screen.say(TextTable.wrap(source)));
    notes(outcomes, false, screen);
    screen.say("\nResults are in " + analysis.output().orElseThrow());
    return ExitCode.of(outcomes.stream().map(Outcome::verdict));
  }

  static String heading(String file, Dataset dataset) {
    Source source = dataset.source();
    return file
        + (source.block() == null
            ? ""
            : ", block " + source.block() + " (line " + source.line() + ")")
        + "\n"
        + dataset.method()
        + ": "
        + sizes(dataset.space());
  }

  private static String sizes(ActiveSpace space) {
    return String.format(
        Locale.ROOT,
        "%d alpha and %d beta electrons in %d active orbitals, %d in the core",
        space.alpha(),
        space.beta(),
        space.orbitals(),
        space.core());
  }

  /**
   * Shows the notes, each sentence once. A mismatch goes to standard error, so no option hides it.
   *
   * @param all whether to name the states that have no note too
   */
  static void notes(List<Outcome> outcomes, boolean all, Screen screen) {
    Set<String> said = new HashSet<>();
    Map<Verdict, List<Integer>> statesOf = new LinkedHashMap<>();
    outcomes.forEach(
        outcome ->
            statesOf
                .computeIfAbsent(outcome.verdict(), verdict -> new ArrayList<>())
                .add(outcome.state()));
    statesOf.forEach(
        (verdict, states) -> {
          boolean one = states.size() == 1;
          String who =
              (one ? "State " : "States ")
                  + states.stream().map(String::valueOf).collect(Collectors.joining(", "));
          if (verdict.status() == Status.MISMATCH) {
            screen.error(TextTable.wrap(who + ": mismatch. " + verdict.note()));
          } else if (all || !verdict.notes().isEmpty()) {
            String news =
                verdict.notes().stream()
                    .map(Note::text)
                    .filter(said::add)
                    .collect(Collectors.joining(" "));
            screen.say(
                TextTable.wrap(
                    (who
                            + (one ? " is " : " are ")
                            + verdict.status().label()
                            + ". "
                            + (news.isEmpty() && !verdict.notes().isEmpty()
                                ? "The notes are as above."
                                : news))
                        .strip()));
          }
        });
  }
}
