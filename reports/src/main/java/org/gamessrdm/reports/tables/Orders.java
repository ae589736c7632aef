package org.gamessrdm.reports.tables;

import static org.gamessrdm.reports.tables.ResultTable.ofPart;

import java.util.List;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.tables.ResultTable.Section;

/** {@code orders.csv}: the figures of each state at each order that was asked for. */
final class Orders {
  static final ResultTable<OrderFigures> TABLE =
      ResultTable.ofStates("orders.csv", state -> state.result().orders().stream())
          .repeating(Summary.STATUS)
          .askedForBy("--order")
          .shownIn(Section.REPRESENTABILITY, Orders::table);

  /** The summary's figures are those of order 2. */
  static final Column<Integer> ORDER =
      TABLE.key(Column.whole("order"), OrderFigures::order).headed("*{q}", "").derived(row -> 2);

  static {
    TABLE
        .number("min_t", 0, OrderFigures::particle)
        .headed("λ_{min} of", "*{t}_{q}", "")
        .shownAs((lowest, row) -> Cell.of(Summary.resolution(row).particle(lowest)))
        .dependingOn(Setting.CORE);
    TABLE
        .number("min_d", 0, OrderFigures::hole)
        .headed("λ_{min} of", "*{At}_{q}", "")
        .shownAs((lowest, row) -> Cell.of(Summary.resolution(row).hole(lowest)))
        .dependingOn(Setting.CORE);
    TABLE.add(Summary.PARTICLE_BORDER, order -> order.border().particle());
    TABLE.add(Summary.HOLE_BORDER, order -> order.border().hole());
    TABLE.add(Summary.NEAREST_BORDER, order -> order.border().nearest());
    TABLE.add(Summary.ENERGY_CENTRE, ofPart(OrderFigures::energies, Energies::centre));
    TABLE.add(Summary.ENERGY_BORDER, ofPart(OrderFigures::energies, Energies::border));
    TABLE.add(Summary.ENERGY_ERROR, ofPart(OrderFigures::energies, Energies::error));
    TABLE.text("note", OrderFigures::note);
  }

  private Orders() {}

  private static Table table(List<Row> rows) {
    return Typesetter.further(
        "table-orders",
        "The density matrix *{t}_{q} of order *{q} and its image under *{A}(2*{m},*{p},*{q}):"
            + " lowest eigenvalues and distance from the borders. Order *{q} needs *{q}"
            + " electrons, its image *{q} holes, and an energy needs order 2 or more.",
        TABLE.columns("order min_t min_d eps_e_minus_1 eps_a_minus_1 energy_error"),
        rows);
  }
}
