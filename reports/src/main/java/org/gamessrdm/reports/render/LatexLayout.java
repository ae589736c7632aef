package org.gamessrdm.reports.render;

import java.util.ArrayList;
import java.util.List;

/**
 * The widths of a table's columns, in em. They are fixed here because longtable would need several
 * runs to find them, and never wraps a cell.
 */
final class LatexLayout {
  static final double GAP = 1.2;

  /** The line of an A4 page with margins of 2 cm, in the em of \small and of \footnotesize. */
  private static final double LINE = 52;

  private static final double TIGHT_LINE = 56.5;
  private static final double NARROWEST = LatexText.LONGEST_WORD + 1;

  private final Table table;
  private final double[] natural;
  private final double[] widths;
  private final int[] exponentLength;

  LatexLayout(Table table) {
    this.table = table;
    int count = table.columns().size();
    natural = new double[count];
    exponentLength = new int[count];
    for (int i = 0; i < count; i++) {
      Table.Heading column = table.columns().get(i);
      for (Table.Line line : table.lines()) {
        if (line.cells().get(i) instanceof Cell.Power power) {
          exponentLength[i] =
              Math.max(exponentLength[i], Integer.toString(power.exponent()).length());
        }
      }
      natural[i] = Math.max(LatexText.width(column.head()), LatexText.width(column.unit()));
      for (Table.Line line : table.lines()) {
        natural[i] = Math.max(natural[i], width(line.cells().get(i), i) + 0.1);
      }
    }
    for (Table.Group group : table.groups()) {
      double each = (LatexText.width(group.heading()) + GAP) / group.size() - GAP;
      for (int i = group.first(); i < group.first() + group.size(); i++) {
        natural[i] = Math.max(natural[i], each);
      }
    }
    widths = natural.clone();
    // Smaller type reads better than wrapped names.
    double room = total() <= TIGHT_LINE ? TIGHT_LINE : LINE;
    for (double cap = LINE; total() > room && cap >= NARROWEST; cap -= 0.5) {
      for (int i = 0; i < count; i++) {
        widths[i] = table.columns().get(i).numeric() ? natural[i] : Math.min(natural[i], cap);
      }
    }
  }

  /**
   * The table whole, or in parts side by side that each fit the line and repeat the first column.
   */
  static List<LatexLayout> parts(Table table) {
    LatexLayout whole = new LatexLayout(table);
    if (whole.total() <= TIGHT_LINE) {
      return List.of(whole);
    }
    List<LatexLayout> parts = new ArrayList<>();
    int from = 1;
    while (from < whole.widths.length) {
      int end = from;
      double total = whole.widths[0];
      do {
        total += GAP + whole.widths[end++];
      } while (end < whole.widths.length && total + GAP + whole.widths[end] <= LINE);
      List<Table.Line> rows = new ArrayList<>();
      for (Table.Line line : table.lines()) {
        rows.add(new Table.Line(part(line.cells(), from, end), line.apart()));
      }
      parts.add(
          new LatexLayout(
              new Table(
                  from == 1 ? table.name() : table.name() + "-" + (parts.size() + 1),
                  from == 1 ? table.caption() : Text.plain("Further columns of the table before."),
                  part(table.columns(), from, end),
                  rows,
                  table.notes())));
      from = end;
    }
    return parts;
  }

  private static <T> List<T> part(List<T> all, int from, int end) {
    List<T> part = new ArrayList<>(all.subList(from, end));
    part.add(0, all.get(0));
    return part;
  }

  private double width(Cell cell, int column) {
    if (cell instanceof Cell.Power power) {
      return (power.below() || power.mantissa().length() > 1 ? 3.85 : 3.1)
          + 0.45 * exponentLength[column];
    } else if (cell instanceof Cell.Decimal decimal) {
      return 0.5 * decimal.digits().length() + 0.3;
    }
    return LatexText.width(cell.text());
  }

  Table table() {
    return table;
  }

  double width(int column) {
    return widths[column];
  }

  boolean wraps(int column) {
    return widths[column] < natural[column];
  }

  /** The characters in the column's longest exponent. */
  int exponentLength(int column) {
    return exponentLength[column];
  }

  double total() {
    double total = -GAP;
    for (double width : widths) {
      total += width + GAP;
    }
    return total;
  }

  /** Whether it is sure to fit one page, with its notes. */
  boolean isShort() {
    double lines = 0;
    for (Table.Line line : table.lines()) {
      double tallest = 1;
      for (int i = 0; i < widths.length; i++) {
        tallest =
            wraps(i)
                ? Math.max(tallest, Math.ceil(1.3 * width(line.cells().get(i), i) / widths[i]))
                : tallest;
      }
      lines += tallest + (line.apart() ? 0.5 : 0);
    }
    for (Text note : table.notes()) {
      lines += Math.ceil(LatexText.width(note) / 35);
    }
    return lines <= 32;
  }
}
