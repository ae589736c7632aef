package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.model.result.StateResult;
import org.jspecify.annotations.Nullable;

/** Writes {@code spectra.csv}: every eigenvalue of the six blocks, ascending. */
public final class SpectraCsv {
  public static final String NAME = "spectra.csv";

  private SpectraCsv() {}

  public static void write(JobResult job, Writer out) throws IOException {
    Cells.printer(out, List.of("file", "block", "state", "matrix", "number", "eigenvalue"));
    for (StateResult result : job.states()) {
      // Quoted once, as there may be millions of rows.
      String state =
          CSVFormat.RFC4180.format(
              Cells.text(job.file()),
              Cells.integer(job.dataset().source().block()),
              result.state().number());
      write(state + ",t_", result.figures().particle(), out);
      write(state + ",d_", result.figures().hole(), out);
    }
  }

  private static void write(String start, @Nullable Spectra spectra, Writer out)
      throws IOException {
    if (spectra != null) {
      write(start + "aa,", spectra.alphaAlpha(), out);
      write(start + "bb,", spectra.betaBeta(), out);
      write(start + "ab,", spectra.alphaBeta(), out);
    }
  }

  private static void write(String start, double[] eigenvalues, Writer out) throws IOException {
    for (int i = 0; i < eigenvalues.length; i++) {
      out.write(start + (i + 1) + "," + Cells.number(eigenvalues[i]) + "\n");
    }
  }
}
