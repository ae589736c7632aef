package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.model.result.StateResult;

/** Writes {@code occupations.csv}: spin-summed natural occupations, descending, and entropies. */
public final class OccupationsCsv {
  public static final String NAME = "occupations.csv";
  private static final List<String> HEADER =
      List.of("file", "block", "state", "orbital", "occupation", "entropy");

  private OccupationsCsv() {}

  /** Joins files that {@link #write} wrote. */
  public static void concatenate(List<Path> files, Writer out) throws IOException {
    JoinedCsv.write(files, HEADER, "occupation", out);
  }

  public static void write(JobResult job, Writer out) throws IOException {
    CSVPrinter csv = Cells.printer(out, HEADER);
    for (StateResult result : job.states()) {
      OrbitalEntropies entropies = result.entropies();
      int orbital = 0;
      for (double occupation : result.figures().occupations()) {
        csv.printRecord(
            Cells.text(job.file()),
            Cells.integer(job.dataset().source().block()),
            result.state().number(),
            ++orbital,
            Cells.number(occupation),
            entropies == null ? "" : Cells.number(entropies.single()[orbital - 1]));
      }
    }
  }
}
