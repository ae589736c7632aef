package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;

/**
 * What a TRANSITN run prints: {@code spin-orbit.csv} has its spin-mixed levels, a degenerate one
 * once, and {@code spin-orbit-couplings.csv} its coupling constants. They belong to all CIs of the
 * run, and stand under the first.
 */
final class SpinOrbitTables {
  /** In cm⁻¹. The members of a level differ by less, as far as GAMESS converges its CIs. */
  private static final double SAME_LEVEL = 0.05;

  private record Level(
      int number, String method, double wavenumber, int degeneracy, String states) {}

  private record Coupling(Run run, SpinOrbit.Coupling printed) {}

  /** One set of printed results, with the job whose states it mixes. */
  private record Run(JobResult job, SpinOrbit printed) {
    static Stream<Run> under(JobState state) {
      List<SpinOrbit> all = state.dataset().list().spinOrbit();
      return state.job().cis().indexOf(state.ci()) == 0
          ? all.stream().map(one -> new Run(state.job(), one))
          : Stream.empty();
    }

    Stream<Level> levels() {
      List<Level> levels = new ArrayList<>();
      for (List<SpinOrbit.Level> rest = printed.levels(); !rest.isEmpty(); ) {
        double lowest = rest.get(0).wavenumber();
        int count =
            (int) rest.stream().takeWhile(one -> one.wavenumber() - lowest < SAME_LEVEL).count();
        String states = weights(rest.subList(0, count));
        levels.add(new Level(levels.size() + 1, printed.method(), lowest, count, states));
        rest = rest.subList(count, rest.size());
      }
      return levels.stream();
    }

    private String weights(List<SpinOrbit.Level> members) {
      Map<String, Double> weights = new LinkedHashMap<>();
      for (SpinOrbit.Level member : members) {
        for (SpinOrbit.Share share : member.states()) {
          weights.merge(
              named(share.ci(), share.state()), share.weight() / members.size(), Double::sum);
        }
      }
      return weights.entrySet().stream()
          .filter(one -> one.getValue() >= 0.01)
          .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
          .map(one -> one.getKey() + " " + Cell.digits(100 * one.getValue(), 0) + "%")
          .collect(Collectors.joining("; "));
    }

    Stream<Coupling> couplings() {
      return printed.couplings().stream().map(one -> new Coupling(this, one));
    }

    String named(SpinOrbit.Term term) {
      return named(term.ci(), term.firstState());
    }

    /** The spin-free level of a state of one of the run's CIs. */
    private String named(int ci, int state) {
      Integer block = ci <= printed.blocks().size() ? printed.blocks().get(ci - 1) : null;
      return block == null ? "state " + state + " of CI " + ci : Captions.level(job, block, state);
    }
  }

  static final ResultTable<Level> LEVELS =
      ResultTable.ofCis("spin-orbit.csv", first -> Run.under(first).flatMap(Run::levels));

  static final ResultTable<Coupling> COUPLINGS =
      ResultTable.ofCis(
          "spin-orbit-couplings.csv", first -> Run.under(first).flatMap(Run::couplings));

  static {
    LEVELS.key(Column.whole("level"), Level::number);
    LEVELS.key(Column.text("method"), Level::method);
    LEVELS.number("energy_cm1", 1, Level::wavenumber).headed("Energy", "(cm^{−1})");
    LEVELS.add(states("states", "Spin-free states"), Level::states);
    LEVELS.whole("degeneracy", Level::degeneracy);
    show(
        LEVELS,
        "table-spin-orbit",
        "Spin–orbit levels above the lowest, as the log prints them, with the weights of the"
            + " spin-free states. The method is that of the spin-free energies.",
        "method level degeneracy energy_cm1 states");

    COUPLINGS.key(Column.text("method"), s -> s.run.printed.method());
    COUPLINGS.key(states("states_a", "Between"), s -> s.run.named(s.printed.first()));
    COUPLINGS.key(states("states_b", "And"), s -> s.run.named(s.printed.second()));
    COUPLINGS
        .number("coupling_cm1", 2, s -> s.printed.wavenumber())
        .headed("Coupling", "(cm^{−1})");
    show(
        COUPLINGS,
        "table-couplings",
        "Spin–orbit coupling constants that are not zero, as the log prints them.",
        "method states_a states_b coupling_cm1");
  }

  private SpinOrbitTables() {}

  private static Column<String> states(String name, String head) {
    return Column.text(name)
        .headed(rows -> Table.Heading.words(head))
        .shownAs((states, row) -> Notation.terms(states));
  }

  private static void show(ResultTable<?> table, String name, String caption, String columns) {
    table.shownForOneJob(
        Section.STATES,
        rows -> Typesetter.plain(name, Text.plain(caption), table.columns(columns), rows));
  }
}
