package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/** Writes {@code inspect --csv}: one row a printed state. */
public final class InspectCsv {
  private final CSVPrinter csv;

  /** Prints the header. */
  public InspectCsv(Appendable out) throws IOException {
    csv =
        Cells.printer(
            out,
            List.of(
                "file",
                "block",
                "block_line",
                "layout",
                "state",
                "ncore",
                "nact",
                "nalpha",
                "nbeta",
                "rows",
                "weight",
                "energy_printed",
                "method",
                "energy_kind"));
  }

  public void write(String file, CiBlock block) {
    for (PrintedState state : block.states()) {
      row(
          file,
          block.number(),
          block.line(),
          block.layout().label(),
          state.number(),
          block.setup().space(),
          state.rows(),
          state.weight(),
          state.energy(),
          block.setup().method(),
          block.kind());
    }
  }

  public void write(String file, Dataset dataset) {
    for (CiState state : dataset.states()) {
      row(
          file,
          dataset.source().block(),
          dataset.source().line(),
          "dataset",
          state.number(),
          dataset.space(),
          state.vector().size(),
          state.weight(),
          state.energyPrinted(),
          dataset.method(),
          dataset.energyKind());
    }
  }

  private void row(
      String file,
      @Nullable Integer block,
      @Nullable Long line,
      String layout,
      int state,
      @Nullable ActiveSpace space,
      long rows,
      double weight,
      @Nullable Double energy,
      String method,
      EnergyKind kind) {
    try {
      csv.printRecord(
          Cells.text(file),
          Cells.integer(block),
          Cells.integer(line),
          layout,
          state,
          space == null ? "" : space.core(),
          space == null ? "" : space.orbitals(),
          space == null ? "" : space.alpha(),
          space == null ? "" : space.beta(),
          rows,
          Cells.number(weight),
          Cells.number(energy),
          Cells.text(method),
          Cells.word(kind));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
