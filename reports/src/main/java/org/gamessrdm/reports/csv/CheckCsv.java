package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;

/** Writes {@code check.csv}: one row a quantity, and a last one for the verdict. */
public final class CheckCsv {
  public static final String NAME = "check.csv";

  /** Scripts rely on them: add only at the end. */
  private static final List<String> HEADER =
      List.of(
          "file", "conditions", "tolerance", "quantity", "value", "target", "required", "passed");

  private CheckCsv() {}

  public static void write(CheckResult result, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    String file = Cells.text(result.file());
    String tolerance = Cells.number(result.tolerance());
    for (Finding finding : result.findings()) {
      csv.printRecord(
          file,
          result.conditions(),
          tolerance,
          finding.name(),
          Cells.number(finding.value()),
          Cells.number(finding.target()),
          finding.required(),
          finding.isTested() ? String.valueOf(finding.holds(result.tolerance())) : "");
    }
    csv.printRecord(file, result.conditions(), tolerance, "verdict", "", "", true, result.passes());
  }
}
