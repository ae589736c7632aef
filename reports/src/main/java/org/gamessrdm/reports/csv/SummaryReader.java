package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.CsvInput;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Minima;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.model.result.Species;
import org.gamessrdm.model.result.Status;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/** Reads {@code summary.csv} back, also after a spreadsheet has saved it. */
public final class SummaryReader {
  private final CsvInput csv;
  private final int[] places;

  private SummaryReader(CsvInput csv) {
    this.csv = csv;
    places =
        Arrays.stream(SummaryColumn.values())
            .mapToInt(column -> csv.column(column.label()))
            .toArray();
  }

  public static List<SummaryRow> read(Path file) throws IOException {
    try (CsvInput csv = CsvInput.open(file, SummaryColumn.STATUS.label())) {
      SummaryReader reader = new SummaryReader(csv);
      List<SummaryRow> rows = new ArrayList<>();
      while (csv.next()) {
        rows.add(reader.row());
      }
      return rows;
    }
  }

  private SummaryRow row() {
    Status status = word(Status.class, SummaryColumn.STATUS);
    if (status == Status.FAILED) {
      return new SummaryRow.Failed(text(SummaryColumn.FILE), text(SummaryColumn.NOTE));
    }
    Double energy = optional(SummaryColumn.ENERGY_RDM);
    return new SummaryRow.Analysed(
        text(SummaryColumn.FILE),
        Verdict.stored(status, text(SummaryColumn.NOTE), ""),
        origin(),
        new Species(
            text(SummaryColumn.TITLE),
            text(SummaryColumn.FORMULA),
            optionalInteger(SummaryColumn.CHARGE),
            optionalInteger(SummaryColumn.MULTIPLICITY),
            text(SummaryColumn.SYMMETRY)),
        number(SummaryColumn.S2),
        new Minima(
            optional(SummaryColumn.MIN_T_AA),
            optional(SummaryColumn.MIN_T_BB),
            optional(SummaryColumn.MIN_T_AB)),
        new Minima(
            optional(SummaryColumn.MIN_D_AA),
            optional(SummaryColumn.MIN_D_BB),
            optional(SummaryColumn.MIN_D_AB)),
        new Border(optional(SummaryColumn.EPS_E_MINUS_1), optional(SummaryColumn.EPS_A_MINUS_1)),
        energy == null
            ? null
            : new Energies(
                energy,
                optional(SummaryColumn.ENERGY_CENTER),
                optional(SummaryColumn.ENERGY_ERROR)),
        word(Centre.class, SummaryColumn.CENTER),
        word(Answer.class, SummaryColumn.CORE_INCLUDED) == Answer.YES);
  }

  private enum Answer {
    YES,
    NO
  }

  private Origin origin() {
    ActiveSpace space;
    try {
      space =
          new ActiveSpace(
              integer(SummaryColumn.NCORE),
              integer(SummaryColumn.NACT),
              integer(SummaryColumn.NALPHA),
              integer(SummaryColumn.NBETA));
    } catch (IllegalArgumentException e) {
      throw csv.error(String.valueOf(e.getMessage()));
    }
    return new Origin(
        optionalInteger(SummaryColumn.BLOCK),
        integer(SummaryColumn.STATE),
        text(SummaryColumn.METHOD),
        space,
        integer(SummaryColumn.DETERMINANTS),
        number(SummaryColumn.WEIGHT),
        text(SummaryColumn.VECTOR_SOURCE),
        number(SummaryColumn.VECTOR_ERROR),
        text(SummaryColumn.INTEGRAL_SOURCE),
        optional(SummaryColumn.ENERGY_PRINTED));
  }

  private String text(SummaryColumn column) {
    return Cells.unguarded(csv.text(places[column.ordinal()]));
  }

  private double number(SummaryColumn column) {
    return csv.number(places[column.ordinal()]);
  }

  private int integer(SummaryColumn column) {
    return csv.integer(places[column.ordinal()], -Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  private @Nullable Double optional(SummaryColumn column) {
    return text(column).isEmpty() ? null : number(column);
  }

  private @Nullable Integer optionalInteger(SummaryColumn column) {
    return text(column).isEmpty() ? null : integer(column);
  }

  private <E extends Enum<E>> E word(Class<E> type, SummaryColumn column) {
    return Cells.word(type, text(column))
        .orElseThrow(() -> csv.error(Cells.expectedWord(type, text(column))));
  }
}
