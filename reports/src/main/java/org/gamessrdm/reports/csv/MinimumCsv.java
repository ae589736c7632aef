package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;

/** Writes {@code minimum.csv}. */
public final class MinimumCsv {
  private static final List<String> HEADER =
      List.of(
          "file",
          "conditions",
          "method",
          "energy",
          "lower_bound",
          "primal_error",
          "dual_error",
          "iterations",
          "converged",
          "energy_ci",
          "ci_source");

  private MinimumCsv() {}

  public static void write(MinimumResult result, Writer out) throws IOException {
    Minimum minimum = result.minimum();
    MinimumResult.CiEnergy ci = result.ci();
    Cells.printer(out, HEADER)
        .printRecord(
            Cells.text(result.analysis().file()),
            result.conditions(),
            result.method(),
            Cells.number(minimum.energy()),
            Cells.number(minimum.lowerBound()),
            Cells.number(minimum.primalError()),
            Cells.number(minimum.dualError()),
            minimum.iterations(),
            minimum.converged(),
            Cells.number(ci == null ? null : ci.energy()),
            ci == null ? "" : Cells.text(ci.source()));
  }
}
