package org.gamessrdm.reports.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table for any format. Footnote marks are already in the cells. */
public record Table(
    String name, Text caption, List<Heading> columns, List<Line> lines, List<Text> notes)
    implements Exhibit {
  /**
   * The head of a column.
   *
   * @param group stands above all neighbours that have the same; may be empty
   * @param unit the second line; may be empty
   */
  public record Heading(Text group, Text head, Text unit, boolean numeric) {
    public static Heading words(String head) {
      return new Heading(Text.EMPTY, Text.marked(head), Text.EMPTY, false);
    }

    public static Heading numbers(String group, String head, String unit) {
      return new Heading(Text.marked(group), Text.marked(head), Text.marked(unit), true);
    }

    /** The head and the unit on one line. */
    public Text title() {
      return unit.isEmpty() ? head : head.and(" ").and(unit);
    }
  }

  /** One printed line, of which a state may have several; {@code apart} starts a group of them. */
  public record Line(List<Cell> cells, boolean apart) {}

  /** Neighbouring columns under one heading, from {@code first} on. */
  record Group(Text heading, int first, int size) {}

  /** The groups that cover all columns; none if no column has one. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    int first = 0;
    while (first < columns.size()) {
      Text heading = columns.get(first).group();
      int end = first + 1;
      while (end < columns.size()
          && columns.get(end).group().characters().equals(heading.characters())) {
        end++;
      }
      groups.add(new Group(heading, first, end - first));

      first = end;
    }
    return groups.stream().allMatch(group -> group.heading.isEmpty()) ? List.of() : groups;
  }

  /** The first column with some others, as the part of this number among several. */
  Table part(int from, int end, int number) {
    return new Table(
        number == 1 ? name : name + "-" + number,
        number == 1 ? caption : Text.plain("Further columns of the table before."),
        part(columns, from, end),
        lines.stream().map(line -> new Line(part(line.cells, from, end), line.apart)).toList(),
        notes);
  }

  private static <T> List<T> part(List<T> all, int from, int end) {
    return Stream.concat(Stream.of(all.get(0)), all.subList(from, end).stream()).toList();
  }
}
