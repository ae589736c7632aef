package org.gamessrdm.reports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/**
 * One table across jobs, as a user lays it out.
 *
 * @param columns by name; empty for the paper's columns, and all of the summary's in the CSV
 * @param unit of relative energies; null for none
 * @param zero the row that they count from; null for the lowest
 * @param caption in place of ours; may be empty
 */
public record CrossTable(
    List<NamedRow> rows,
    List<String> columns,
    @Nullable EnergyUnit unit,
    @Nullable NamedRow zero,
    String caption) {
  /** The column that needs a unit. */
  public static final String RELATIVE = "relative_energy";

  /** What follows the stem in the names of the files. */
  public static final List<String> ENDINGS = List.of(".csv", ".tex", ".md", "-document.tex");

  private static final String SPECIES = "species";
  private static final String ENERGY = "energy";

  /** Every name that {@code columns} may have. */
  public static List<String> columnNames() {
    return Stream.concat(
            Stream.of(SPECIES, ENERGY, RELATIVE),
            Arrays.stream(SummaryColumn.values()).map(SummaryColumn::label))
        .toList();
  }

  /**
   * The rows with an energy that a label, a file or a folder names, with {@code :STATE} or without;
   * else a row by its number.
   */
  public static List<NamedRow> find(List<NamedRow> rows, String reference) {
    int colon = reference.lastIndexOf(':');
    List<NamedRow> found =
        rows.stream()
            .filter(
                row ->
                    isCalled(row, reference)
                        || (colon > 0
                            && isCalled(row, reference.substring(0, colon))
                            && SummaryColumn.STATE
                                .cell(row.row())
                                .equals(reference.substring(colon + 1))))
            .toList();
    if (found.isEmpty() && reference.matches("[1-9]\\d{0,8}")) {
      found = rows.stream().skip(Integer.parseInt(reference) - 1L).limit(1).toList();
    }
    return found.stream().filter(row -> row.energy() != null).toList();
  }

  private static boolean isCalled(NamedRow row, String name) {
    return !name.isEmpty()
        && (row.label().equals(name) || row.isOfFile(name) || row.folderNames().contains(name));
  }

  /** Stages the files of {@link #ENDINGS}. */
  public void write(String stem, OutputFolder out) throws IOException {
    RowTables tables = new RowTables(rows);
    NamedRow origin =
        zero != null
            ? zero
            : rows.stream()
                .filter(row -> row.energy() != null)
                .min(Comparator.comparing(row -> requireNonNull(row.energy())))
                .orElse(null);
    Field relative =
        unit == null
            ? null
            : new Field.Relative(unit, origin == null ? 0 : requireNonNull(origin.energy()));
    List<Field> shown = columns.isEmpty() ? tables.mainFields() : chosen(relative);
    if (relative != null && !shown.contains(relative)) {
      shown.add(
          shown.contains(Field.ENERGY) ? shown.indexOf(Field.ENERGY) + 1 : shown.size(), relative);
    }
    Text start =
        !caption.isEmpty()
            ? Text.plain(
                caption + (".!?".indexOf(caption.charAt(caption.length() - 1)) < 0 ? "." : ""))
            : columns.isEmpty()
                ? RowTables.MAIN_CAPTION
                : Text.marked("Results of the *{A}(2*{m},*{p},2) analysis.");
    if (relative != null || shown.contains(Field.ENERGY)) {
      start = start.and(Captions.energies(rows));
    }
    if (relative != null && origin != null) {
      start =
          start
              .and(Text.marked(" Δ*{E} is relative to "))
              .and(origin.name())
              .and(", row " + (rows.indexOf(origin) + 1) + ".");
    }
    Table table = tables.table(stem, start, shown, true);
    out.text(
        stem + ENDINGS.get(0), text -> csv(columns.isEmpty() ? everything(relative) : shown, text));
    out.text(stem + ENDINGS.get(1), text -> Latex.fragment(table, stem, text));
    out.text(stem + ENDINGS.get(2), text -> Markdown.write(table, text));
    out.text(
        stem + ENDINGS.get(3),
        text -> Latex.document(Text.EMPTY, Text.EMPTY, List.of(table), text));
  }

  private List<Field> chosen(@Nullable Field relative) {
    List<Field> fields = new ArrayList<>();
    for (String name : new LinkedHashSet<>(columns)) {
      fields.add(
          switch (name) {
            case SPECIES -> Field.SPECIES;
            case ENERGY -> Field.ENERGY;
            case RELATIVE -> requireNonNull(relative);
            default -> new Field.Summary(Cells.word(SummaryColumn.class, name).orElseThrow());
          });
    }
    return fields;
  }

  private static List<Field> everything(@Nullable Field relative) {
    List<Field> fields = Field.of(SummaryColumn.values());
    fields.addAll(List.of(Field.SPECIES, Field.ENERGY));
    if (relative != null) {
      fields.add(relative);
    }
    return fields;
  }

  private void csv(List<Field> fields, Writer out) throws IOException {
    CSVPrinter csv =
        Cells.printer(out, fields.stream().flatMap(field -> field.header().stream()).toList());
    for (NamedRow row : rows) {
      csv.printRecord(fields.stream().flatMap(field -> field.values(row).stream()).toList());
    }
  }
}
