package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.SummaryRow;

/** Writes {@code summary.csv}, one row at a time. */
public final class SummaryCsv {
  public static final String NAME = "summary.csv";

  private final CSVPrinter csv;

  /** Prints the header. */
  public SummaryCsv(Writer out) throws IOException {
    csv =
        Cells.printer(
            out, Arrays.stream(SummaryColumn.values()).map(SummaryColumn::label).toList());
  }

  public void write(List<SummaryRow> rows) throws IOException {
    for (SummaryRow row : rows) {
      for (SummaryColumn column : SummaryColumn.values()) {
        csv.print(column.cell(row));
      }
      csv.println();
    }
  }
}
