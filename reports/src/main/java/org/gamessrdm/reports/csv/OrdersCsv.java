package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/** Writes and reads {@code orders.csv}: the figures of each state at each order. */
public final class OrdersCsv {
  public static final String NAME = "orders.csv";

  /** Scripts rely on them: add only at the end. */
  private static final List<String> HEADER =
      List.of(
          "file",
          "block",
          "state",
          "status",
          "order",
          "min_t",
          "min_d",
          "eps_e_minus_1",
          "eps_a_minus_1",
          "eps_minus_1",
          "energy_center",
          "energy_border",
          "energy_error",
          "note");

  private OrdersCsv() {}

  public static void write(List<OrderRow> rows, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    for (OrderRow row : rows) {
      OrderFigures figures = row.figures();
      identify(row.state(), csv);
      csv.print(figures.order());
      for (OrderColumn column : OrderColumn.values()) {
        csv.print(Cells.number(column.value(figures)));
      }
      csv.printRecord(Cells.text(figures.note()));
    }
  }

  /** The rows of one job's file, given the rows of its summary; none if there is no such file. */
  public static List<OrderRow> read(Path file, List<SummaryRow> summary) throws IOException {
    List<OrderRow> rows = new ArrayList<>();
    if (!Files.exists(file)) {
      return rows;
    }
    SummaryIndex index = new SummaryIndex(summary);
    try (CsvInput in = CsvInput.open(file, "order")) {
      while (in.next()) {
        SummaryRow.Analysed state = index.state(in);
        if (state == null) {
          continue;
        }
        Energies pair = state.energies();
        Double centre = optional(in, "energy_center");
        rows.add(
            new OrderRow(
                state,
                new OrderFigures(
                    in.integer(in.column("order"), 1, Integer.MAX_VALUE),
                    optional(in, "min_t"),
                    optional(in, "min_d"),
                    new Border(optional(in, "eps_e_minus_1"), optional(in, "eps_a_minus_1")),
                    pair == null || centre == null
                        ? null
                        : new Energies(pair.state(), centre, optional(in, "energy_error")),
                    Cells.unguarded(in.text(in.column("note"))))));
      }
    }
    return rows;
  }

  /** Prints the cells that say which state a row is about. */
  static void identify(SummaryRow state, CSVPrinter csv) throws IOException {
    for (SummaryColumn column :
        List.of(
            SummaryColumn.FILE, SummaryColumn.BLOCK, SummaryColumn.STATE, SummaryColumn.STATUS)) {
      csv.print(column.cell(state));
    }
  }

  static @Nullable Double optional(CsvInput in, String name) {
    int column = in.column(name);
    return in.text(column).isEmpty() ? null : in.number(column);
  }
}
