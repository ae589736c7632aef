package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Text;

/** Sets columns and rows as a table for a reader, with the caption and the footnotes they need. */
public final class Typesetter {
  private Typesetter() {}

  /** A table that stands alone, so its notes also give the cause and the remedy of a status. */
  public static Table leading(String name, Text start, List<Column<?>> columns, List<Row> rows) {
    return table(name, start, columns, rows, true);
  }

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
    return new Table(
        name,
        caption,
        columns.stream().map(column -> column.heading(rows)).toList(),
        rows.stream()
            .map(row -> columns.stream().map(column -> column.cell(row)).toList())
            .map(cells -> new Table.Line(cells, false))
            .toList(),
        List.of());
  }

  /**
   * Adds columns that may take several lines for each row.
   *
   * @param kept those of its columns that the later lines repeat; the others are empty there
   * @param lines gives the added cells of each line of the row at a place
   * @param sentences end the caption
   */
  static Table spread(
      Table table,
      List<Column<?>> kept,
      List<Heading> more,
      IntFunction<List<List<Cell>>> lines,
      String sentences) {
    List<Heading> repeated = kept.stream().map(column -> column.heading(List.of())).toList();
    List<Table.Line> all = new ArrayList<>();
    for (int row = 0; row < table.lines().size(); row++) {
      List<List<Cell>> own = lines.apply(row);
      for (int line = 0; line < own.size(); line++) {
        List<Cell> cells = new ArrayList<>(table.lines().get(row).cells());
        for (int at = 0; line > 0 && at < cells.size(); at++) {
          cells.set(at, repeated.contains(table.columns().get(at)) ? cells.get(at) : Text.EMPTY);
        }
        cells.addAll(own.get(line));
        all.add(new Table.Line(cells, line == 0));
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
   */
  static Table table(
      String name, Text start, List<Column<?>> columns, List<Row> rows, boolean fullNotes) {
    Setting setting = Collections.max(columns.stream().map(Column::setting).toList());
    Footnotes footnotes = new Footnotes(rows, fullNotes, setting);
    List<Heading> headings = new ArrayList<>();
    columns.forEach(column -> headings.add(column.heading(rows)));
    int marked = Math.max(0, columns.indexOf(Names.MEMBERS));
    boolean marksApart = headings.get(marked).numeric() && !footnotes.notes().isEmpty();
    if (marksApart) {
      headings.add(0, Heading.words("Notes"));
    }
    List<Table.Line> lines = new ArrayList<>();
    for (Row row : rows) {
      List<Cell> cells = new ArrayList<>(marksApart ? List.of(Text.EMPTY) : List.of());
      columns.forEach(column -> cells.add(column.cell(row)));
      if (!footnotes.notes().isEmpty()) {
        cells.set(marked, footnotes.marked(lines.size(), cells.get(marked).text()));
      }
      lines.add(new Table.Line(cells, false));
    }
    Text caption =
        start.and(
            columns.contains(Names.ENERGY) ? Captions.energies(rows) : Captions.methods(rows));
    for (Text sentences :
        columns.stream().map(column -> column.explanation(rows)).distinct().toList()) {
      caption = caption.and(sentences);
    }
    caption = caption.and(setting.caption(rows) + Captions.bounds(lines));
    return new Table(name, caption, headings, lines, footnotes.notes());
  }
}
