package org.gamessrdm.reports.tables;

import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;

/** {@code spin-orbit-couplings.csv}: the coupling constants that a TRANSITN run prints. */
final class SpinOrbitCouplings {
  private record Coupling(String method, String first, String second, double wavenumber) {}

  static final ResultTable<Coupling> TABLE =
      ResultTable.<Coupling>ofCis(
              "spin-orbit-couplings.csv",
              s -> SpinOrbitLevels.printed(s.job(), s.ci()).flatMap(one -> couplings(s.job(), one)))
          .shownForOneJob(Section.STATES, SpinOrbitCouplings::table);

  static final Column<String> METHOD = TABLE.key(Column.text("method"), Coupling::method);
  static final Column<String> FIRST = TABLE.key(states("states_a", "Between"), Coupling::first);
  static final Column<String> SECOND = TABLE.key(states("states_b", "And"), Coupling::second);
  static final Column<Double> COUPLING =
      TABLE.number("coupling_cm1", 2, Coupling::wavenumber).headed("Coupling", "(cm^{−1})");

  private SpinOrbitCouplings() {}

  private static Column<String> states(String name, String head) {
    return Column.text(name)
        .headed(rows -> Table.Heading.words(head))
        .shownAs((states, row) -> Notation.terms(states));
  }

  private static Table table(List<Row> rows) {
    return Typesetter.plain(
        "table-couplings",
        Text.plain("Spin–orbit coupling constants that are not zero, as the log prints them."),
        List.of(METHOD, FIRST, SECOND, COUPLING),
        rows);
  }

  private static Stream<Coupling> couplings(JobResult job, SpinOrbit printed) {
    return printed.couplings().stream()
        .map(
            one ->
                new Coupling(
                    printed.method(),
                    SpinOrbitLevels.named(job, printed, one.first().ci(), one.first().firstState()),
                    SpinOrbitLevels.named(
                        job, printed, one.second().ci(), one.second().firstState()),
                    one.wavenumber()));
  }
}
