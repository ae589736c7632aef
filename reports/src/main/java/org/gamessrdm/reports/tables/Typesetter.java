package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

  /** Whether the rows of a further table go by their files, and so show no species or term. */
  static boolean namesFiles(List<Column<?>> identity) {
    return !identity.isEmpty() && identity.get(0).name().equals(Summary.FILE.name());
  }

  /** The first column bears the marks, unless it has numbers, where they would read as powers. */
  private static Table table(
      String name, Text start, List<Column<?>> columns, List<Row> rows, boolean fullNotes) {
    Setting setting = Collections.max(columns.stream().map(Column::setting).toList());
    Footnotes footnotes = new Footnotes(rows, fullNotes, setting);
    List<Heading> headings = new ArrayList<>();
    columns.forEach(column -> headings.add(column.heading(rows)));
    boolean marksApart = headings.get(0).numeric() && !footnotes.notes().isEmpty();
    if (marksApart) {
      headings.add(0, Heading.words("Notes"));
    }
    List<Table.Line> lines = new ArrayList<>();
    for (Row row : rows) {
      List<Cell> cells = new ArrayList<>(marksApart ? List.of(Text.EMPTY) : List.of());
      columns.forEach(column -> cells.add(column.cell(row)));
      if (!footnotes.notes().isEmpty()) {
        cells.set(0, footnotes.marked(lines.size(), cells.get(0).text()));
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
