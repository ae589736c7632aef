package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;

/**
 * {@code spin-orbit.csv}: the spin-mixed levels that a TRANSITN run prints, a degenerate one once.
 * They belong to all CIs of the run, and stand under the first.
 */
final class SpinOrbitLevels {
  /** In cm⁻¹. The members of a level differ by less, as far as GAMESS converges its CIs. */
  private static final double SAME_LEVEL = 0.05;

  private record Level(
      int number, String method, double wavenumber, int degeneracy, String states) {}

  static final ResultTable<Level> TABLE =
      ResultTable.<Level>ofCis(
              "spin-orbit.csv", s -> printed(s.job(), s.ci()).flatMap(one -> levels(s.job(), one)))
          .shownForOneJob(Section.STATES, SpinOrbitLevels::table);

  static final Column<Integer> LEVEL = TABLE.key(Column.whole("level"), Level::number);
  static final Column<String> METHOD = TABLE.key(Column.text("method"), Level::method);
  static final Column<Double> ENERGY =
      TABLE.number("energy_cm1", 1, Level::wavenumber).headed("Energy", "(cm^{−1})");
  static final Column<String> STATES =
      TABLE
          .text("states", Level::states)
          .headed(rows -> Table.Heading.words("Spin-free states"))
          .shownAs((states, row) -> Notation.terms(states));
  static final Column<Integer> DEGENERACY = TABLE.whole("degeneracy", Level::degeneracy);

  private SpinOrbitLevels() {}

  private static Table table(List<Row> rows) {
    return Typesetter.plain(
        "table-spin-orbit",
        Text.plain(
            "Spin–orbit levels above the lowest, as the log prints them, with the weights of the"
                + " spin-free states. The method is that of the spin-free energies."),
        List.of(METHOD, LEVEL, DEGENERACY, ENERGY, STATES),
        rows);
  }

  /** The run's spin-orbit results, if this is the CI that they stand under. */
  static Stream<SpinOrbit> printed(JobResult job, CiResult ci) {
    return job.cis().indexOf(ci) == 0 ? ci.dataset().list().spinOrbit().stream() : Stream.empty();
  }

  private static Stream<Level> levels(JobResult job, SpinOrbit printed) {
    List<Level> levels = new ArrayList<>();
    for (List<SpinOrbit.Level> rest = printed.levels(); !rest.isEmpty(); ) {
      double wavenumber = rest.get(0).wavenumber();
      List<SpinOrbit.Level> members =
          rest.stream().takeWhile(one -> one.wavenumber() - wavenumber < SAME_LEVEL).toList();
      rest = rest.subList(members.size(), rest.size());
      Map<String, Double> weights = new LinkedHashMap<>();
      for (SpinOrbit.Level member : members) {
        for (SpinOrbit.Share share : member.states()) {
          String name = named(job, printed, share.ci(), share.state());
          weights.merge(name, share.weight() / members.size(), Double::sum);
        }
      }
      String states =
          weights.entrySet().stream()
              .filter(one -> one.getValue() >= 0.01)
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .map(one -> one.getKey() + " " + Cell.digits(100 * one.getValue(), 0) + "%")
              .collect(Collectors.joining("; "));
      levels.add(
          new Level(levels.size() + 1, printed.method(), wavenumber, members.size(), states));
    }
    return levels.stream();
  }

  /** The spin-free level of a state of one of the run's CIs. */
  static String named(JobResult job, SpinOrbit printed, int ci, int state) {
    Integer block = ci <= printed.blocks().size() ? printed.blocks().get(ci - 1) : null;
    return block == null ? "state " + state + " of CI " + ci : Captions.level(job, block, state);
  }
}
