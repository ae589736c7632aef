package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.model.result.SummaryRow;

/** Reads the files beside a {@code summary.csv}. */
public final class StoredResults {
  /** A file beside the summary. */
  public enum Part {
    GEOMETRY(GeometryCsv.NAME),
    OCCUPATIONS(OccupationsCsv.NAME),
    ORDERS(OrdersCsv.NAME),
    STATES(StatesCsv.NAME);

    private final String file;

    Part(String file) {
      this.file = file;
    }

    public Path beside(Path summary) {
      return summary.resolveSibling(file);
    }

    @Override
    public String toString() {
      return file;
    }
  }

  private final Path summary;

  private final Map<BlockKey, Geometry> geometries;
  private final IdentityHashMap<SummaryRow, List<Double>> occupations = new IdentityHashMap<>();
  private final IdentityHashMap<SummaryRow, List<OrderRow>> orders = new IdentityHashMap<>();

  private final IdentityHashMap<SummaryRow, StateRow> properties = new IdentityHashMap<>();

  /** Reads those of these parts that are there, for the rows of this summary. */
  public StoredResults(Path summary, List<SummaryRow> rows, Set<Part> parts) throws IOException {
    this.summary = summary;

    geometries =
        parts.contains(Part.GEOMETRY) ? GeometryCsv.read(Part.GEOMETRY.beside(summary)) : Map.of();
    if (parts.contains(Part.OCCUPATIONS) && Files.exists(Part.OCCUPATIONS.beside(summary))) {
      readOccupations(rows);
    }
    if (parts.contains(Part.STATES) && Files.exists(Part.STATES.beside(summary))) {
      StatesCsv.read(Part.STATES.beside(summary), rows)
          .forEach(row -> properties.put(row.state(), row));
    }
    if (parts.contains(Part.ORDERS)) {
      for (OrderRow order : OrdersCsv.read(Part.ORDERS.beside(summary), rows)) {
        orders.computeIfAbsent(order.state(), row -> new ArrayList<>()).add(order);
      }
    }
  }

  private void readOccupations(List<SummaryRow> rows) throws IOException {
    SummaryIndex index = new SummaryIndex(rows);
    try (CsvInput in = CsvInput.open(Part.OCCUPATIONS.beside(summary), "occupation")) {
      while (in.next()) {
        SummaryRow state = index.state(in);
        if (state != null) {
          List<Double> values = occupations.computeIfAbsent(state, row -> new ArrayList<>());
          in.integer(in.column("orbital"), values.size() + 1, values.size() + 1);
          values.add(in.number(in.column("occupation")));
        }
      }
    }
  }

  /** What the other files say of one of the rows. */
  public StateDetails details(SummaryRow row) {
    return new StateDetails(
        summary.toString(),
        row instanceof SummaryRow.Analysed state ? geometries.get(BlockKey.of(state)) : null,
        occupations.getOrDefault(row, List.of()),
        orders.getOrDefault(row, List.of()),
        properties.get(row));
  }
}
