package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.StateResult;

/** Writes {@code mutual-information.csv}: one row for each two natural orbitals i &lt; j. */
public final class MutualInformationCsv {
  public static final String NAME = "mutual-information.csv";

  private static final List<String> HEADER =
      List.of("file", "block", "state", "orbital_i", "orbital_j", "value");

  private MutualInformationCsv() {}

  /** Joins files that {@link #write} wrote. */
  public static void concatenate(List<Path> files, Writer out) throws IOException {
    JoinedCsv.write(files, HEADER, "value", out);
  }

  public static void write(JobResult job, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    for (StateResult result : job.states()) {
      SymmetricMatrix values = result.mutualInformation();
      for (int i = 0; values != null && i < values.order(); i++) {
        for (int j = i + 1; j < values.order(); j++) {
          csv.printRecord(
              Cells.text(job.file()),
              Cells.integer(job.dataset().source().block()),
              result.state().number(),
              i + 1,
              j + 1,
              Cells.number(values.get(i, j)));
        }
      }
    }
  }
}
