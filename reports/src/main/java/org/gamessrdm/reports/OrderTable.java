package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.reports.csv.SummaryColumn;

/** The table of the figures at other orders. */
final class OrderTable {
  static final String NAME = "table-orders";

  private OrderTable() {}

  /** Adds the figures to a table that has the columns which tell the states apart. */
  static Table of(List<OrderRow> rows) {
    List<NamedRow> named = rows.stream().map(row -> NamedRow.of(row.state(), "")).toList();
    Table states = new RowTables(named).identities();
    List<Table.Column> columns = new ArrayList<>(states.columns());
    columns.add(Table.Column.numbers("*{q}"));
    columns.add(Table.Column.numbers("λ_{min} of", "*{t}_{q}", ""));
    columns.add(Table.Column.numbers("λ_{min} of", "*{At}_{q}", ""));
    columns.add(SummaryCells.column(SummaryColumn.EPS_E_MINUS_1));
    columns.add(SummaryCells.column(SummaryColumn.EPS_A_MINUS_1));
    columns.add(SummaryCells.column(SummaryColumn.ENERGY_ERROR));
    List<Table.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      OrderFigures figures = rows.get(i).figures();
      Resolution resolution = rows.get(i).resolution();
      List<Cell> cells = new ArrayList<>(states.lines().get(i).cells());
      cells.add(Cell.of(figures.order()));
      cells.add(Cell.of(resolution.particle(figures.particle())));
      cells.add(Cell.of(resolution.hole(figures.hole())));
      cells.add(Cell.of(resolution.particleBorder()));
      cells.add(Cell.of(resolution.holeBorder()));
      cells.add(Cell.of(resolution.energyError()));
      lines.add(new Table.Line(cells, false));
    }
    Text caption =
        Text.marked(
            "The density matrix *{t}_{q} of order *{q} and its image under"
                + " *{A}(2*{m},*{p},*{q}): lowest eigenvalues, distance from the borders, and the"
                + " absolute error in energy at the nearer border. Order *{q} needs *{q} electrons,"
                + " its image *{q} holes, and an energy needs order 2 or more.");
    return new Table(
        NAME,
        caption.and(Captions.conditions(named) + Captions.bounds(lines)),
        columns,
        lines,
        states.notes());
  }
}
