package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Columns for a terminal. */
final class TextTable {
  private static final int WIDTH = 100;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** {@code alignment} has an l or an r for each column. */
  TextTable(String alignment, String... header) {
    this.alignment = alignment;
    rows.add(List.of(header));
  }

  /** Adds a row; null is an empty cell. */
  void add(@Nullable Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> Objects.toString(cell, "")).toList());
  }

  /** A number in a format, or a dash if it is unknown. */
  static String number(String format, @Nullable Double value) {
    return value == null ? "-" : String.format(Locale.ROOT, format, value);
  }

  /** Paragraphs, each with every line but its first indented. */
  static String wrap(String text) {
    return text.lines().map(TextTable::wrapParagraph).collect(Collectors.joining("\n"));
  }

  private static String wrapParagraph(String text) {
    StringBuilder lines = new StringBuilder();
    int column = 0;
    for (String word : text.split(" ", -1)) {
      if (column > 0) {
        boolean full = column + word.length() >= WIDTH;
        lines.append(full ? "\n  " : " ");
        column = full ? 2 : column + 1;
      }
      lines.append(word);
      column += word.length();
    }
    return lines.toString();
  }

  @Override
  public String toString() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    StringJoiner lines = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.add(alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }
}
