package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;

/** Joins the like files of many jobs, row by row. */
final class JoinedCsv {
  private JoinedCsv() {}

  /**
   * Writes the header and then each file's rows.
   *
   * @param numbers the first of the columns that hold real numbers. Every file must have it and
   *     those before it; those after it may be missing or empty
   */
  static void write(List<Path> files, List<String> header, String numbers, Writer out)
      throws IOException {
    CSVPrinter csv = Cells.printer(out, header);
    int first = header.indexOf(numbers);
    for (Path file : files) {
      try (CsvInput in = CsvInput.open(file, numbers)) {
        int[] columns = header.subList(0, first + 1).stream().mapToInt(in::column).toArray();
        while (in.next()) {
          for (int i = 0; i < first; i++) {
            csv.print(in.text(columns[i]));
          }
          csv.print(Cells.number(in.number(columns[first])));
          for (String name : header.subList(first + 1, header.size())) {
            csv.print(in.header().contains(name) ? Cells.number(OrdersCsv.optional(in, name)) : "");
          }
          csv.println();
        }
      }
    }
  }
}
