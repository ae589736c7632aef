package org.gamessrdm.reports.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Minima;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.model.result.Species;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/** Reads {@code summary.csv} back, also after a spreadsheet has saved it. */
public final class SummaryReader {
  /** Without these a row is no state. Any other column that is missing is read as empty. */
  private static final Set<SummaryColumn> NEEDED =
      EnumSet.of(
          SummaryColumn.FILE,
          SummaryColumn.STATE,
          SummaryColumn.NCORE,
          SummaryColumn.NACT,
          SummaryColumn.NALPHA,
          SummaryColumn.NBETA,
          SummaryColumn.DETERMINANTS,
          SummaryColumn.WEIGHT,
          SummaryColumn.S2);

  /** What stands in for the columns whose loss may mislead. */
  private static final Map<SummaryColumn, String> ASSUMED =
      new EnumMap<>(
          Map.of(
              SummaryColumn.NOTE,
              "",
              SummaryColumn.VECTOR_ERROR,
              "0",
              SummaryColumn.CENTER,
              "identity",
              SummaryColumn.CORE_INCLUDED,
              "no"));

  private final CsvInput csv;
  private final int[] places;

  private SummaryReader(CsvInput csv) {
    this.csv = csv;
    places =
        Arrays.stream(SummaryColumn.values())
            .mapToInt(
                column ->
                    NEEDED.contains(column)
                        ? csv.column(column.label())
                        : csv.header().indexOf(column.label()))
            .toArray();
  }

  /** Reads a summary that nobody has edited. */
  public static List<SummaryRow> read(Path file) throws IOException {
    return read(file, unused -> {});
  }

  /** The listener hears of each value that is assumed for a column that has been taken out. */
  public static List<SummaryRow> read(Path file, Consumer<String> warnings) throws IOException {
    try (CsvInput csv = CsvInput.open(file, SummaryColumn.STATUS.label())) {
      SummaryReader reader = new SummaryReader(csv);
      ASSUMED.forEach(
          (column, value) -> {
            if (reader.places[column.ordinal()] < 0) {
              warnings.accept(
                  file
                      + ": the column '"
                      + column.label()
                      + "' is missing, and taken as '"
                      + value
                      + "'");
            }
          });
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
        Verdict.stored(status, text(SummaryColumn.NOTE), text(SummaryColumn.NOTE_CODES)),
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
        optional(SummaryColumn.ENERGY_PRINTED),
        optional(SummaryColumn.ENERGY_TOLERANCE),
        perturbed());
  }

  private @Nullable PerturbedEnergy perturbed() {
    Double energy = optional(SummaryColumn.ENERGY_PERTURBED);
    return energy == null
        ? null
        : new PerturbedEnergy(
            text(SummaryColumn.PERTURBATION),
            energy,
            text(SummaryColumn.MULTISTATE).equalsIgnoreCase("yes"));
  }

  private String text(SummaryColumn column) {
    int place = places[column.ordinal()];
    return place < 0 ? ASSUMED.getOrDefault(column, "") : Cells.unguarded(csv.text(place));
  }

  private double number(SummaryColumn column) {
    int place = places[column.ordinal()];
    return place < 0 ? Double.parseDouble(text(column)) : csv.number(place);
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
