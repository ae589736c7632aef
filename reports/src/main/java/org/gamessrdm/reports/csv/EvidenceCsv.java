package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.result.CheckRow;
import org.gamessrdm.model.result.SummaryRow;

/** Writes and reads {@code checks.csv}: each state against all that its log prints. */
public final class EvidenceCsv {
  public static final String NAME = "checks.csv";

  /** Scripts rely on them: add only at the end. */
  private static final List<String> HEADER =
      List.of("file", "block", "state", "check", "deviation", "tolerance", "passed");

  private EvidenceCsv() {}

  public static void write(List<CheckRow> rows, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    for (CheckRow row : rows) {
      CheckOutcome outcome = row.outcome();
      csv.printRecord(
          SummaryColumn.FILE.cell(row.state()),
          SummaryColumn.BLOCK.cell(row.state()),
          SummaryColumn.STATE.cell(row.state()),
          outcome.check().label(),
          Cells.number(outcome.deviation()),
          Cells.number(outcome.tolerance()),
          outcome.passed() ? "yes" : "no");
    }
  }

  /** The rows of one job's file, given the rows of its summary. */
  public static List<CheckRow> read(Path file, List<SummaryRow> summary) throws IOException {
    List<CheckRow> rows = new ArrayList<>();
    try (CsvInput in = CsvInput.open(file, "deviation")) {
      SummaryIndex index = new SummaryIndex(summary);
      while (in.next()) {
        SummaryRow.Analysed state = index.state(in);
        if (state == null) {
          continue;
        }
        String name = in.text(in.column("check"));
        CheckKind check =
            Cells.word(CheckKind.class, name)
                .orElseThrow(() -> in.error(Cells.expectedWord(CheckKind.class, name)));
        rows.add(
            new CheckRow(
                state,
                new CheckOutcome(
                    check, in.number(in.column("deviation")), in.number(in.column("tolerance")))));
      }
    }
    return rows;
  }
}
