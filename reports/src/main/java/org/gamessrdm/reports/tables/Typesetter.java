package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Table.Line;
import org.gamessrdm.reports.render.Text;

/** Sets columns and rows as a table for a reader, with the caption and the footnotes they need. */
public final class Typesetter {
  private Typesetter() {}

  /**
   * A table that follows the main one: some columns after those that name the rows.
   *
   * @param start of the caption, in the markup of {@link Text#marked}
   */
  static Table further(String name, String start, List<Column<?>> columns, List<Row> rows) {
    List<Column<?>> all = Names.identity(rows);
    if (!namesFiles(all)) {
      all.add(0, Names.SPECIES);
    }
    all.addAll(columns);
    return table(name, Text.marked(start), all, rows, false);
  }

  /**
   * A table of one job whose rows are no states, so that it needs no notes. It leaves out the
   * columns that say nothing.
   */
  static Table plain(String name, Text caption, List<Column<?>> wanted, List<Row> rows) {
    List<Column<?>> columns = new ArrayList<>(Names.identity(rows));
    wanted.stream().filter(column -> column.isWorthShowing(rows)).forEach(columns::add);
    List<Line> lines = rows.stream().map(row -> new Line(cells(columns, row), false)).toList();
    return new Table(name, caption, headings(columns, rows), lines, List.of());
  }

  /**
   * Adds columns that may take several lines for each row.
   *
   * @param numbered whether later lines repeat the state's number, lest a page break part them from
   *     it
   * @param lines gives the added cells of each line of the row at a place
   * @param sentences end the caption
   */
  static Table spread(
      Table table,
      boolean numbered,
      List<Heading> more,
      IntFunction<List<List<Cell>>> lines,
      Text sentences) {
    List<Heading> repeated =
        headings(numbered ? List.of(Summary.BLOCK, Summary.STATE) : List.of(), List.of());
    List<Line> all = new ArrayList<>();
    for (int row = 0; row < table.lines().size(); row++) {
      List<List<Cell>> own = lines.apply(row);
      for (int line = 0; line < own.size(); line++) {
        List<Cell> cells = new ArrayList<>(table.lines().get(row).cells());
        for (int at = 0; line > 0 && at < cells.size(); at++) {
          cells.set(at, repeated.contains(table.columns().get(at)) ? cells.get(at) : Text.EMPTY);
        }
        cells.addAll(own.get(line));
        all.add(new Line(cells, line == 0));
      }
    }
    List<Heading> headings = Stream.concat(table.columns().stream(), more.stream()).toList();
    return new Table(table.name(), table.caption().and(sentences), headings, all, table.notes());
  }

  /** Whether the rows of a further table go by their files, and so show no species or term. */
  static boolean namesFiles(List<Column<?>> identity) {
    return !identity.isEmpty() && identity.get(0).name().equals(Summary.FILE.name());
  }

  /**
   * The states of a level or else the first column bear the marks of the notes, unless it has
   * numbers, where they would read as powers.
   *
   * @param fullNotes whether it stands alone, so that its notes give the cause and remedy of a
   *     status
   */
  public static Table table(
      String name, Text start, List<Column<?>> columns, List<Row> rows, boolean fullNotes) {
    Setting setting = Collections.max(columns.stream().map(Column::setting).toList());
    Footnotes footnotes = new Footnotes(rows, fullNotes, setting);
    List<Heading> headings = new ArrayList<>(headings(columns, rows));
    int marked = Math.max(0, columns.indexOf(Names.MEMBERS));
    boolean marksApart = headings.get(marked).numeric() && !footnotes.notes().isEmpty();
    if (marksApart) {
      headings.add(0, Heading.words("Notes"));
    }
    List<Line> lines = new ArrayList<>();
    for (Row row : rows) {
      List<Cell> cells = new ArrayList<>(marksApart ? List.of(Text.EMPTY) : List.of());
      cells.addAll(cells(columns, row));
      if (!footnotes.notes().isEmpty()) {
        cells.set(marked, footnotes.marked(row, cells.get(marked).text()));
      }
      lines.add(new Line(cells, false));
    }
    Text caption =
        start
            .and(columns.contains(Names.ENERGY) ? Captions.energies(rows) : Captions.methods(rows))
            .and(explanations(columns, rows))
            .and(setting.caption(rows, "rows; see the notes.") + Captions.bounds(lines));
    return new Table(name, caption, headings, lines, footnotes.notes());
  }

  static List<Heading> headings(List<Column<?>> columns, List<Row> rows) {
    return columns.stream().map(column -> column.heading(rows)).toList();
  }

  static List<Cell> cells(List<Column<?>> columns, Row row) {
    return columns.stream().map(column -> column.cell(row)).toList();
  }

  static Text explanations(List<Column<?>> columns, List<Row> rows) {
    return columns.stream()
        .map(one -> one.explanation(rows))
        .distinct()
        .reduce(Text.EMPTY, Text::and);
  }
}
