package org.gamessrdm.reports.tables;

import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.tables.ResultTable.Section;

/** {@code conditions.csv}: the lowest eigenvalues of P, Q, G, T1 and T2. */
final class Conditions {
  /** What a row's values are taken from; {@code orbitals} counts the active ones. */
  private record Source(LowestEigenvalues lowest, int orbitals) {}

  static final ResultTable<Source> TABLE =
      ResultTable.ofStates(
              "conditions.csv",
              state ->
                  Stream.ofNullable(state.result().conditions())
                      .map(lowest -> new Source(lowest, state.dataset().space().orbitals())))
          .repeating(Summary.STATUS)
          .askedForBy("--conditions")
          .shownIn(Section.REPRESENTABILITY, Conditions::table);

  static final List<Column<?>> MATRICES =
      Stream.of(Condition.values()).<Column<?>>map(Conditions::lowest).toList();
  static final Column<String> NOTE = TABLE.text("note", s -> s.lowest().note(s.orbitals()));

  private Conditions() {}

  private static Column<Double> lowest(Condition condition) {
    String name = condition.name();
    return TABLE
        .number("min_" + Cells.word(condition), 0, s -> s.lowest().of(condition))
        .headed("λ_{min} of", "*{" + name.charAt(0) + "}_{" + name.substring(1) + "}", "")
        .shownAs((lowest, row) -> Cell.of(Summary.resolution(row).condition(lowest)));
  }

  private static Table table(List<Row> rows) {
    boolean gaps = rows.stream().anyMatch(row -> !row.text(NOTE).isEmpty());
    return Typesetter.further(
        "table-conditions",
        "Lowest eigenvalues of the representability conditions over the active orbitals. The"
            + " matrices are not normalised: the trace of *{P} is the number of electron pairs."
            + (gaps ? " A matrix without a value was left out as too large." : ""),
        MATRICES,
        rows);
  }
}
