package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table for a terminal, built one column at a time. What is not known is a dash. */
final class TextTable<R> {
  private final List<R> rows;

  /** The header, and then a line for each row. */
  private final List<StringJoiner> lines;

  TextTable(List<R> rows) {
    this.rows = rows;
    lines = Stream.generate(() -> new StringJoiner("  ")).limit(rows.size() + 1L).toList();
  }

  TextTable<R> left(String header, Function<R, @Nullable Object> cell) {
    return column(header, cell, "%-");
  }

  TextTable<R> right(String header, Function<R, @Nullable Object> cell) {
    return column(header, cell, "%");
  }

  TextTable<R> number(String header, String format, Function<R, @Nullable Double> value) {
    return right(header, row -> number(format, value.apply(row)));
  }

  /** A number in a format, or a dash if it is unknown. */
  static String number(String format, @Nullable Double value) {
    return value == null ? "-" : String.format(Locale.ROOT, format, value);
  }

  private TextTable<R> column(String header, Function<R, @Nullable Object> cell, String alignment) {
    List<String> cells = new ArrayList<>(List.of(header));
    rows.forEach(row -> cells.add(Objects.toString(cell.apply(row), "-")));
    int width = cells.stream().mapToInt(String::length).reduce(1, Math::max);
    for (int i = 0; i < cells.size(); i++) {
      lines.get(i).add(String.format(alignment + width + "s", cells.get(i)));
    }
    return this;
  }

  /** Shows the table and a blank line, unless it has no rows. */
  void show(Screen screen) {
    if (!rows.isEmpty()) {
      lines.forEach(line -> screen.say(line.toString().stripTrailing()));
      screen.say("");
    }
  }
}
