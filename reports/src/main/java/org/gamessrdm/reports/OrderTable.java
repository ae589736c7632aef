package org.gamessrdm.reports;

import java.util.List;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.reports.csv.OrderColumn;

/** The table of the results at other orders. */
final class OrderTable {
  static final String NAME = "table-orders";

  private OrderTable() {}

  static Table of(List<OrderRow> rows) {
    return new RowTables(rows.stream().map(row -> NamedRow.of(row.state(), "").at(row)).toList())
        .further(
            NAME,
            "The density matrix *{t}_{q} of order *{q} and its image under *{A}(2*{m},*{p},*{q}):"
                + " lowest eigenvalues and distance from the borders. Order *{q} needs *{q}"
                + " electrons, its image *{q} holes, and an energy needs order 2 or more.",
            List.of(
                Field.ORDER,
                Field.of(OrderColumn.MIN_T),
                Field.of(OrderColumn.MIN_D),
                Field.of(OrderColumn.EPS_E_MINUS_1),
                Field.of(OrderColumn.EPS_A_MINUS_1),
                Field.of(OrderColumn.ENERGY_ERROR)));
  }
}
