package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.result.ConditionRow;

/** The table of the lowest eigenvalues of P, Q, G, T1 and T2. */
final class ConditionTable {
  static final String NAME = "table-conditions";

  private ConditionTable() {}

  static Table of(List<ConditionRow> rows) {
    Table states =
        new RowTables(rows.stream().map(row -> NamedRow.of(row.state(), "")).toList()).identities();
    List<Table.Column> columns = new ArrayList<>(states.columns());
    for (String matrix : List.of("*{P}", "*{Q}", "*{G}", "*{T}_{1}", "*{T}_{2}")) {
      columns.add(Table.Column.numbers("λ_{min} of", matrix, ""));
    }
    List<Table.Line> lines = new ArrayList<>();
    for (ConditionRow row : rows) {
      List<Cell> cells = new ArrayList<>(states.lines().get(lines.size()).cells());
      for (Condition condition : Condition.values()) {
        cells.add(Cell.of(row.reading(condition)));
      }
      lines.add(new Table.Line(cells, false));
    }
    boolean gaps = rows.stream().anyMatch(row -> !row.note().isEmpty());
    Text caption =
        Text.marked(
            "Lowest eigenvalues of the representability conditions over the active orbitals. The"
                + " matrices are not normalised: the trace of *{P} is the number of electron"
                + " pairs.");
    return new Table(
        NAME,
        caption.and(
            (gaps ? " A matrix without a value was left out as too large." : "")
                + states.caption().characters()
                + Captions.bounds(lines)),
        columns,
        lines,
        states.notes());
  }
}
