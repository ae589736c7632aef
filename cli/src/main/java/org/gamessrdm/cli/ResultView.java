package org.gamessrdm.cli;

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
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobResult.Part;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.Species;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.SummaryRow.Analysed;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The results of one job on the terminal. */
final class ResultView {
  private final JobResult job;
  private final Screen screen;

  private ResultView(JobResult job, Screen screen) {
    this.job = job;
    this.screen = screen;
  }

  /** Shows the results, and gives the exit code that they call for. */
  static ExitCode show(Analysis analysis, Screen screen) {
    JobResult job = analysis.result();
    screen.say(heading(job.file(), job.cis().stream().map(CiResult::dataset).toList()) + "\n");
    ResultView view = new ResultView(job, screen);
    List<Analysed> rows = job.states().stream().map(job::row).toList();
    view.summary(rows);
    view.excitations();
    view.rootsApart();
    analysis.advice().forEach(text -> screen.paragraph(text.replace('–', '-')));
    view.orders();
    view.conditions();
    rows.stream()
        .flatMap(row -> sources(row.origin(), rows.size() == 1))
        .distinct()
        .forEach(screen::paragraph);
    List<Outcome> outcomes = Outcome.of(job.rows());
    notes(outcomes, false, screen);
    screen.say("\nResults are in " + analysis.output().orElseThrow());
    return ExitCode.of(outcomes);
  }

  /** Starts a table with what names a state: in a job of several CIs, that takes its block too. */
  private <R> TextTable<R> table(List<R> rows, Function<R, Analysed> state) {
    TextTable<R> table = new TextTable<>(rows);
    if (job.cis().size() > 1) {
      table.right("block", row -> state.apply(row).origin().block());
    }
    return table.right("state", row -> state.apply(row).origin().state());
  }

  private void summary(List<Analysed> rows) {
    table(rows, row -> row)
        .left("status", row -> row.verdict().status().label())
        .right("determinants", row -> row.origin().determinants())
        .number("energy printed", "%.10f", row -> row.origin().energyPrinted())
        .number(
            "energy of 2-RDM",
            "%.10f",
            row -> row.energies() == null ? null : row.energies().state())
        .number("<S^2>", "%.4f", row -> Math.abs(row.spinSquared()))
        .right("eps_E - 1", row -> new Resolution(row).particleBorder())
        .right("eps_A - 1", row -> new Resolution(row).holeBorder())
        .show(screen);
  }

  private void excitations() {
    List<Part<StateProperties>> rows = job.parts(state -> Stream.ofNullable(state.properties()));
    if (rows.stream()
        .map(Part::value)
        .allMatch(one -> one.wavelengthNm() == null && one.dipoleDebye() == null)) {
      return;
    }
    TextTable<Part<StateProperties>> table =
        table(rows, Part::state)
            .left("term", ResultView::term)
            .number("eV", "%.3f", row -> row.value().excitationEv())
            .number("nm", "%.1f", row -> row.value().wavelengthNm())
            .number("f of level", "%.4f", row -> row.value().levelOscillatorStrength())
            .number("dipole (D)", "%.3f", row -> row.value().dipoleDebye())
            .number("unpaired", "%.2f", row -> row.value().unpairedElectrons());
    rows.stream()
        .flatMap(row -> Stream.ofNullable(row.state().origin().perturbed()))
        .findFirst()
        .ifPresent(
            root ->
                table.number(
                    root.method() + " (eV)", "%.3f", row -> row.value().excitationPerturbedEv()));
    if (rows.stream().anyMatch(row -> character(row.value().excitation()) != null)) {
      table.left("character", row -> character(row.value().excitation()));
    }
    table.show(screen);
  }

  private static String term(Part<StateProperties> row) {
    Species species = row.state().species();
    Irrep irrep = row.value().irrep();
    return irrep == null ? species.term() : irrep.term(species.multiplicity());
  }

  /** In ASCII, which every terminal shows. */
  private static @Nullable String character(@Nullable Excitation excitation) {
    return excitation == null || excitation.character().isEmpty()
        ? null
        : excitation.character().replace("→", "->").replace("σ", "sigma").replace("π", "pi");
  }

  private void rootsApart() {
    List<PerturbedEnergy> roots =
        job.cis().stream().flatMap(ci -> ci.dataset().list().unassignedRoots().stream()).toList();
    new TextTable<>(roots)
        .left("root of no known state", PerturbedEnergy::method)
        .number("energy", "%.10f", PerturbedEnergy::energy)
        .show(screen);
  }

  private void orders() {
    List<Part<OrderFigures>> rows = job.parts(state -> state.orders().stream());
    table(rows, Part::state)
        .right("order", row -> row.value().order())
        .right("min of t_q", row -> floors(row).particle(row.value().particle()))
        .right("min of A t_q", row -> floors(row).hole(row.value().hole()))
        .right("eps_E - 1", row -> floors(row).particleBorder())
        .right("eps_A - 1", row -> floors(row).holeBorder())
        .show(screen);
    rows.stream()
        .map(Part::value)
        .filter(figures -> figures.border().particle() == null || figures.border().hole() == null)
        .map(OrderFigures::note)
        .distinct()
        .forEach(screen::paragraph);
  }

  private static Resolution floors(Part<OrderFigures> row) {
    OrderFigures figures = row.value();
    return new Resolution(row.state(), figures.order(), figures.border(), figures.energies());
  }

  private void conditions() {
    List<Part<LowestEigenvalues>> rows = job.parts(state -> Stream.ofNullable(state.conditions()));
    TextTable<Part<LowestEigenvalues>> table = table(rows, Part::state);
    for (Condition condition : Condition.values()) {
      table.right(
          "min of " + condition,
          row -> new Resolution(row.state()).condition(row.value().of(condition)));
    }
    table.show(screen);
    rows.stream()
        .map(row -> row.value().note(row.state().origin().space().orbitals()))
        .distinct()
        .forEach(screen::paragraph);
  }

  private static Stream<String> sources(Origin origin, boolean withLine) {
    String vector = origin.vectorSource();
    return Stream.of(
        "Vector: " + (withLine ? vector : Origin.withoutLine(vector)),
        origin.integralSource().isEmpty() ? "" : "Integrals: " + origin.integralSource());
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
