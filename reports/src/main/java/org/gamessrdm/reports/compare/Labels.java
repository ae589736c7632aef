package org.gamessrdm.reports.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** Names and orders rows by a user's CSV file, in a time that is linear in both. */
public final class Labels {
  /** An empty cell matches every row. */
  private static final String ANY = "";

  private static final List<Column<Integer>> NUMBERS =
      List.of(Summary.BLOCK, Summary.STATE, Summary.MULTIPLICITY);

  /** The names that a line of the file gives, with its place among the labels. */
  private record Label(int place, long line, String label, String species, String term) {
    Row name(Row row) {
      return row.with(Names.LABEL, label)
          .with(Names.GIVEN_SPECIES, species)
          .with(Names.GIVEN_TERM, term);
    }
  }

  private final Map<Label, List<Row>> rowsOf = new LinkedHashMap<>();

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
      Label label = all.firstMatch(row);
      all.rowsOf.getOrDefault(label, left).add(label == null ? row : label.name(row));
    }
    List<Row> named = new ArrayList<>();
    for (Map.Entry<Label, List<Row>> label : all.rowsOf.entrySet()) {
      if (label.getValue().isEmpty()) {
        String problem = "this label matches no row, or only rows that an earlier line names";
        warnings.accept(file + ":" + label.getKey().line() + ": " + problem);
      }
      named.addAll(label.getValue());
    }
    named.addAll(left);
    return named;
  }

  private void add(CsvInput csv) {
    String words = text(csv, "label");
    Label label =
        new Label(rowsOf.size(), csv.line(), words, text(csv, "species"), text(csv, "term"));
    rowsOf.put(label, new ArrayList<>());
    String rest = text(csv, "folder");
    for (Column<Integer> column : NUMBERS) {
      boolean any = text(csv, column.name()).isEmpty();
      rest += "/" + (any ? ANY : csv.integer(csv.column(column.name()), 0, Integer.MAX_VALUE));
    }
    String file = text(csv, "file");
    for (String key : file.isEmpty() ? List.of(ANY) : FileKeys.ofWord(file)) {
      index.computeIfAbsent(key, unseen -> new HashMap<>()).putIfAbsent(rest, label);
    }
  }

  private @Nullable Label firstMatch(Row row) {
    List<String> rests = new ArrayList<>(Places.folderNames(row));
    rests.add(ANY);
    for (Column<Integer> column : NUMBERS) {
      String own = column.spelled(row);
      rests =
          rests.stream().flatMap(rest -> Stream.of(rest + "/" + ANY, rest + "/" + own)).toList();
    }
    List<Label> matches = new ArrayList<>();
    List<String> keys = FileKeys.ofInput(row.text(Summary.FILE));
    keys.add(ANY);
    for (String key : keys) {
      rests.stream()
          .map(index.getOrDefault(key, Map.of())::get)
          .filter(Objects::nonNull)
          .forEach(matches::add);
    }
    return matches.stream().min(Comparator.comparing(Label::place)).orElse(null);
  }

  private static String text(CsvInput csv, String column) {
    return csv.header().contains(column) ? Cells.unguarded(csv.text(csv.column(column))) : "";
  }
}
