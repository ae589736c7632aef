package org.gamessrdm.reports.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.InputException;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;

/** Names and orders rows by a user's CSV file, in a time that is linear in both. */
public final class Labels {
  /** An empty cell matches every row. */
  private static final String ANY = "";

  private static final List<Column<Integer>> NUMBERS =
      List.of(Summary.BLOCK, Summary.STATE, Summary.MULTIPLICITY);

  private record Label(
      int place, long line, String label, String species, String term, List<Row> rows) {}

  private final List<Label> labels = new ArrayList<>();

  /** By file, then by folder and numbers: the first label that asks for just those. */
  private final Map<String, Map<String, Label>> index = new HashMap<>();

  private Labels() {}

  /**
   * The rows in the file's order, then those that it does not name. A row takes the first line that
   * matches it.
   *
   * @param warnings hears of each line that names no row
   */
  public static List<Row> apply(Path file, List<Row> rows, Consumer<String> warnings)
      throws IOException {
    Labels all = new Labels();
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
      while (csv.next()) {
        all.add(csv);
      }
    }
    List<Row> left = new ArrayList<>();
    for (Row row : rows) {
      if (!all.name(row)) {
        left.add(row);
      }
    }
    List<Row> named = new ArrayList<>();
    for (Label label : all.labels) {
      if (label.rows().isEmpty()) {
        String problem = "this label matches no row, or only rows that an earlier line names";
        warnings.accept(new InputException(file.toString(), label.line(), problem).getMessage());
      }
      named.addAll(label.rows());
    }
    named.addAll(left);
    return named;
  }

  private void add(CsvInput csv) {
    Label label =
        new Label(
            labels.size(),
            csv.line(),
            text(csv, "label"),
            text(csv, "species"),
            text(csv, "term"),
            new ArrayList<>());
    labels.add(label);
    String rest = text(csv, "folder");
    for (Column<Integer> column : NUMBERS) {
      String name = column.name();
      rest +=
          "/"
              + (text(csv, name).isEmpty()
                  ? ANY
                  : csv.integer(csv.column(name), 0, Integer.MAX_VALUE));
    }
    String file = text(csv, "file");
    for (String key : file.isEmpty() ? List.of(ANY) : FileKeys.ofWord(file)) {
      index.computeIfAbsent(key, unseen -> new HashMap<>()).putIfAbsent(rest, label);
    }
  }

  /** Gives the row to the first label that matches it; false if none does. */
  private boolean name(Row row) {
    List<String> rests = new ArrayList<>(Places.folderNames(row));
    rests.add(ANY);
    for (Column<Integer> column : NUMBERS) {
      List<String> longer = new ArrayList<>();
      for (String rest : rests) {
        longer.add(rest + "/" + ANY);
        longer.add(rest + "/" + column.spelled(row));
      }
      rests = longer;
    }
    List<String> keys = FileKeys.ofInput(row.text(Summary.FILE));
    keys.add(ANY);
    Label first = null;
    for (String key : keys) {
      Map<String, Label> ofFile = index.get(key);
      for (int at = 0; ofFile != null && at < rests.size(); at++) {
        Label label = ofFile.get(rests.get(at));
        if (label != null && (first == null || label.place() < first.place())) {
          first = label;
        }
      }
    }
    return first != null
        && first
            .rows()
            .add(
                row.with(Names.LABEL, first.label())
                    .with(Names.GIVEN_SPECIES, first.species())
                    .with(Names.GIVEN_TERM, first.term()));
  }

  private static String text(CsvInput csv, String column) {
    return csv.header().contains(column) ? Cells.unguarded(csv.text(csv.column(column))) : "";
  }
}
