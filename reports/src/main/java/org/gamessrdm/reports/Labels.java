package org.gamessrdm.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.CsvInput;
import org.gamessrdm.reports.csv.SummaryColumn;

/** Names and orders rows by a user's CSV file. */
public final class Labels {
  private final CsvInput csv;

  private Labels(CsvInput csv) {
    this.csv = csv;
  }

  /**
   * The rows in the file's order, then those that it does not name. A row takes the first line that
   * matches it.
   *
   * @param warnings hears of each line that names no row
   */
  public static List<NamedRow> apply(Path file, List<NamedRow> rows, Consumer<String> warnings)
      throws IOException {
    try (CsvInput csv = CsvInput.open(file, "label", "species", "term")) {
      if (Collections.disjoint(
          csv.header(), List.of("file", "folder", "block", "state", "multiplicity"))) {
        throw csv.error(
            "expected a column file, folder, block, state or multiplicity to match rows on, found"
                + " only "
                + csv.header());
      }
      if (csv.isCodePageGuessed()) {
        warnings.accept(
            file
                + ": expected UTF-8, found other text and read it as Western European; if labels"
                + " look wrong, save it as UTF-8");
      }
      Labels line = new Labels(csv);
      List<NamedRow> named = new ArrayList<>();
      List<NamedRow> left = rows;
      while (csv.next()) {
        Map<Boolean, List<NamedRow>> parts =
            left.stream().collect(Collectors.partitioningBy(line.matcher()));
        List<NamedRow> matched = parts.getOrDefault(true, List.of());
        if (matched.isEmpty()) {
          warnings.accept(
              csv.error("this label matches no row, or only rows that an earlier line names")
                  .getMessage());
        }
        for (NamedRow row : matched) {
          named.add(
              new NamedRow(
                  row.row(),
                  row.folder(),
                  line.text("label"),
                  line.text("species"),
                  line.text("term")));
        }
        left = parts.getOrDefault(false, List.of());
      }
      named.addAll(left);
      return named;
    }
  }

  /** An empty cell matches every row. */
  private Predicate<NamedRow> matcher() {
    String file = text("file");
    String folder = text("folder");
    Predicate<NamedRow> place =
        row ->
            (file.isEmpty() || row.isOfFile(file)) && (folder.isEmpty() || row.isInFolder(folder));
    return place
        .and(number(SummaryColumn.BLOCK))
        .and(number(SummaryColumn.STATE))
        .and(number(SummaryColumn.MULTIPLICITY));
  }

  private Predicate<NamedRow> number(SummaryColumn column) {
    if (text(column.label()).isEmpty()) {
      return row -> true;
    }
    Integer wanted = csv.integer(csv.column(column.label()), 0, Integer.MAX_VALUE);
    return row -> wanted.equals(column.value(row.row()));
  }

  private String text(String column) {
    return csv.header().contains(column) ? Cells.unguarded(csv.text(csv.column(column))) : "";
  }
}
