package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.result.ConditionRow;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.model.result.SummaryRow;

/** Writes and reads {@code conditions.csv}: the lowest eigenvalues of P, Q, G, T1 and T2. */
public final class ConditionsCsv {
  public static final String NAME = "conditions.csv";

  /** Scripts rely on them: add only at the end. */
  private static final List<String> HEADER =
      List.of(
          "file", "block", "state", "status", "min_p", "min_q", "min_g", "min_t1", "min_t2",
          "note");

  private ConditionsCsv() {}

  public static void write(List<ConditionRow> rows, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    for (ConditionRow row : rows) {
      OrdersCsv.identify(row.state(), csv);
      for (Condition condition : Condition.values()) {
        csv.print(Cells.number(row.lowest().of(condition)));
      }
      csv.printRecord(row.note());
    }
  }

  /** The rows of one job's file, given the rows of its summary; none if there is no such file. */
  public static List<ConditionRow> read(Path file, List<SummaryRow> summary) throws IOException {
    List<ConditionRow> rows = new ArrayList<>();
    if (Files.exists(file)) {
      SummaryIndex index = new SummaryIndex(summary);
      try (CsvInput in = CsvInput.open(file, "min_p")) {
        while (in.next()) {
          Map<Condition, Double> values = new EnumMap<>(Condition.class);
          for (Condition condition : Condition.values()) {
            int column = in.column("min_" + Cells.word(condition));
            if (!in.text(column).isEmpty()) {
              values.put(condition, in.number(column));
            }
          }
          SummaryRow.Analysed state = index.state(in);
          if (state != null) {
            rows.add(new ConditionRow(state, new LowestEigenvalues(values)));
          }
        }
      }
    }
    return rows;
  }
}
