package org.gamessrdm.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.StateProperty;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The results of one job on the terminal. */
final class ResultView {
  private final JobResult job;
  private final List<JobState> states;
  private final Screen screen;

  private ResultView(JobResult job, Screen screen) {
    this.job = job;
    this.screen = screen;
    states = job.states();
  }

  /** Shows the results, and gives the exit code that they call for. */
  static ExitCode show(Analysis analysis, Screen screen) {
    JobResult job = analysis.result();
    screen.say(heading(job.file(), job.cis().stream().map(CiResult::dataset).toList()) + "\n");
    ResultView view = new ResultView(job, screen);
    view.summary();
    view.excitations();
    view.rootsApart();
    analysis.advice().forEach(text -> screen.paragraph(text.replace('–', '-')));
    view.orders();
    view.conditions();
    view.states.stream().flatMap(view::sources).distinct().forEach(screen::paragraph);
    List<Outcome> outcomes = view.states.stream().map(JobState::outcome).toList();
    notes(outcomes, false, screen);
    screen.say("\nResults are in " + analysis.output().orElseThrow());
    return ExitCode.of(outcomes);
  }

  /** Starts a table with what names a state: in a job of several CIs, that takes its block too. */
  private <R> TextTable<R> table(List<R> rows, Function<R, JobState> state) {
    TextTable<R> table = new TextTable<>(rows);
    if (job.cis().size() > 1) {
      table.right("block", row -> state.apply(row).block());
    }
    return table.right("state", row -> state.apply(row).number());
  }

  private void summary() {
    table(states, row -> row)
        .left("status", row -> row.status().label())
        .right("determinants", row -> row.state().vector().size())
        .number("energy printed", "%.10f", row -> row.state().energyPrinted())
        .number("energy of 2-RDM", "%.10f", row -> row.figures().energy())
        .number("<S^2>", "%.4f", row -> Math.abs(row.figures().spinSquared()))
        .right("eps_E - 1", row -> row.resolution().particleBorder())
        .right("eps_A - 1", row -> row.resolution().holeBorder())
        .show(screen);
  }

  private void excitations() {
    if (states.stream()
        .map(JobState::properties)
        .allMatch(
            one ->
                one.get(StateProperty.WAVELENGTH_NM) == null
                    && one.get(StateProperty.DIPOLE_DEBYE) == null)) {
      return;
    }
    TextTable<JobState> table = table(states, row -> row).left("term", JobState::term);
    add(table, "eV", StateProperty.EXCITATION_EV);
    add(table, "nm", StateProperty.WAVELENGTH_NM);
    add(table, "f of level", StateProperty.LEVEL_OSCILLATOR_STRENGTH);
    add(table, "dipole (D)", StateProperty.DIPOLE_DEBYE);
    add(table, "unpaired", StateProperty.UNPAIRED_ELECTRONS);
    states.stream()
        .flatMap(row -> Stream.ofNullable(row.state().perturbed()))
        .findFirst()
        .ifPresent(
            root -> add(table, root.method() + " (eV)", StateProperty.EXCITATION_PERTURBED_EV));
    if (states.stream().anyMatch(row -> character(row.properties().excitation()) != null)) {
      table.left("character", row -> character(row.properties().excitation()));
    }
    table.show(screen);
  }

  private static void add(TextTable<JobState> table, String header, StateProperty property) {
    table.number(header, "%." + property.decimals + "f", row -> row.properties().get(property));
  }

  /** In ASCII, which every terminal shows. */
  private static @Nullable String character(@Nullable Excitation excitation) {
    return excitation == null || excitation.character().isEmpty()
        ? null
        : excitation.character().replace("→", "->").replace("σ", "sigma").replace("π", "pi");
  }

  private void rootsApart() {
    new TextTable<>(job.roots().stream().filter(root -> root.state() == null).toList())
        .left("root of no known state", PerturbedEnergy::method)
        .number("energy", "%.10f", PerturbedEnergy::energy)
        .show(screen);
  }

  private void orders() {
    record Order(JobState state, OrderFigures figures) {
      Resolution floors() {
        return state.resolution(figures.order(), figures.border(), figures.energies());
      }
    }
    List<Order> rows = new ArrayList<>();
    states.forEach(
        state -> state.result().orders().forEach(one -> rows.add(new Order(state, one))));
    table(rows, Order::state)
        .right("order", row -> row.figures().order())
        .right("min of t_q", row -> row.floors().particle(row.figures().particle()))
        .right("min of A t_q", row -> row.floors().hole(row.figures().hole()))
        .right("eps_E - 1", row -> row.floors().particleBorder())
        .right("eps_A - 1", row -> row.floors().holeBorder())
        .show(screen);
    rows.stream()
        .map(Order::figures)
        .filter(figures -> figures.border().particle() == null || figures.border().hole() == null)
        .map(OrderFigures::note)
        .distinct()
        .forEach(screen::paragraph);
  }

  private void conditions() {
    List<JobState> rows = states.stream().filter(row -> row.result().conditions() != null).toList();
    Function<JobState, LowestEigenvalues> lowest = row -> requireNonNull(row.result().conditions());
    TextTable<JobState> table = table(rows, row -> row);
    for (Condition condition : Condition.values()) {
      table.right(
          "min of " + condition,
          row -> row.resolution().condition(lowest.apply(row).of(condition)));
    }
    table.show(screen);
    rows.stream().map(lowest).map(LowestEigenvalues::note).distinct().forEach(screen::paragraph);
  }

  private Stream<String> sources(JobState row) {
    String vector = row.state().wavefunction().source();
    return Stream.of(
        "Vector: " + (states.size() == 1 ? vector : JobState.withoutLine(vector)),
        row.integralSource().isEmpty() ? "" : "Integrals: " + row.integralSource());
  }

  /** Two lines for each CI: where it stands in the file, and its method and active space. */
  static String heading(String file, List<Dataset> cis) {
    StringJoiner lines = new StringJoiner("\n");
    for (Dataset ci : cis) {
      Source source = ci.source();
      ActiveSpace space = ci.space();
      lines.add(
          source.block() == null
              ? file
              : file + ", block " + source.block() + " (line " + source.line() + ")");
      lines.add(
          String.format(
              Locale.ROOT,
              "%s: %d alpha and %d beta electrons in %d active orbitals, %d in the core",
              ci.method(),
              space.alpha(),
              space.beta(),
              space.orbitals(),
              space.core()));
    }
    return lines.toString();
  }

  /**
   * Shows the notes, each sentence once. A mismatch goes to standard error, so no option hides it.
   *
   * @param all whether to name the states that have no note too
   */
  static void notes(List<Outcome> outcomes, boolean all, Screen screen) {
    boolean several = outcomes.stream().map(Outcome::block).distinct().count() > 1;
    Map<Outcome, List<String>> alike = new LinkedHashMap<>();
    for (Outcome one : outcomes) {
      alike
          .computeIfAbsent(new Outcome(one.block(), null, one.verdict()), key -> new ArrayList<>())
          .add(String.valueOf(one.state()));
    }
    Set<String> said = new HashSet<>();
    alike.forEach(
        (shared, states) -> {
          Verdict verdict = shared.verdict();
          boolean one = states.size() == 1;
          String who =
              (one ? "State " : "States ")
                  + String.join(", ", states)
                  + (several ? " of block " + shared.block() : "");
          if (verdict.status() == Status.MISMATCH) {
            screen.error(Screen.wrap(who + ": mismatch. " + verdict.note()));
          } else if (all || !verdict.notes().isEmpty()) {
            List<String> news = verdict.notes().stream().map(Note::text).filter(said::add).toList();
            boolean repeated = news.isEmpty() && !verdict.notes().isEmpty();
            String status = who + (one ? " is " : " are ") + verdict.status().label() + ". ";
            screen.paragraph(
                (status + (repeated ? "The notes are as above." : String.join(" ", news))).strip());
          }
        });
  }
}
