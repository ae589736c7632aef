package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gamessrdm.model.InputException;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** Where a row of a table across jobs came from, and what a user may call that. */
final class Places {
  /** The path of its summary, which tells apart two jobs whose logs have one name. */
  static final Column<Path> SUMMARY = Column.unstored("summary");

  private Places() {}

  /** The row's summary, for a message. */
  static String summary(Row row) {
    return row.require(SUMMARY).toString();
  }

  /** A fault in the results that a row is from. */
  static InputException error(Row row, String problem) {
    return new InputException(summary(row), problem);
  }

  /** What the rows of one job share. */
  static List<@Nullable Object> job(Row row) {
    return row.key(List.of(SUMMARY, Summary.FILE));
  }

  /** What the rows of one block share. */
  static List<@Nullable Object> block(Row row) {
    return row.key(List.of(SUMMARY, Summary.FILE, Summary.BLOCK));
  }

  /** What the lines of one state share. */
  static List<@Nullable Object> state(Row row) {
    return row.key(List.of(SUMMARY, Summary.FILE, Summary.BLOCK, Summary.STATE));
  }

  /** The input and its block, for a message. */
  static String inWords(Row row) {
    Integer block = row.get(Summary.BLOCK);
    return row.text(Summary.FILE) + (block == null ? "" : ", block " + block);
  }

  /** What a user may call the folder of the row's results. */
  static List<String> folderNames(Row row) {
    String name = String.valueOf(folder(row).getFileName());
    return name.endsWith(".rdm")
        ? List.of(name, name.substring(0, name.lastIndexOf('.')))
        : List.of(name);
  }

  /**
   * A column for the folders of the results, below the one that all are in. There is none unless it
   * takes that to tell two rows apart, as for the logs {@code a/job.log} and {@code b/job.log}.
   */
  static Optional<Column<String>> folders(List<Row> rows) {
    List<Column<?>> name =
        List.of(Summary.FILE, Summary.BLOCK, Summary.STATE, Names.LABEL, Names.SPECIES, Names.TERM);
    Function<Row, String> path = row -> folder(row).toString().replace(File.separator, "/") + "/";
    return Row.groups(rows, row -> row.key(name)).stream()
        .filter(namesakes -> Row.groups(namesakes, Places::summary).size() > 1)
        .findAny()
        .map(namesakes -> Names.below("folder", path, rows));
  }

  private static Path folder(Row row) {
    return requireNonNull(row.require(SUMMARY).toAbsolutePath().normalize().getParent());
  }

  /** Whether a word is the row's label, or names its input or its folder. */
  static boolean isCalled(Row row, String word) {
    return !word.isEmpty()
        && (row.text(Names.LABEL).equals(word)
            || !Collections.disjoint(
                FileKeys.ofInput(row.text(Summary.FILE)), FileKeys.ofWord(word))
            || folderNames(row).contains(word));
  }
}
