package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** A table in GitHub's Markdown. */
public final class Markdown {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]|~$#^]");

  private Markdown() {}

  public static void write(Table table, Writer out) throws IOException {
    out.write("**Table.** " + of(table.caption()) + "\n\n|");
    StringBuilder rule = new StringBuilder("\n|");
    for (Table.Heading column : table.columns()) {
      Text group = column.group().isEmpty() ? Text.EMPTY : column.group().and(": ");
      out.write(" " + of(group.and(column.title())) + " |");
      rule.append(column.numeric() ? "--:|" : "---|");
    }
    out.write(rule + "\n");
    for (Table.Line line : table.lines()) {
      out.write("|");
      for (Cell cell : line.cells()) {
        out.write(" " + of(cell.text()) + " |");
      }
      out.write("\n");
    }
    for (Text note : table.notes()) {
      out.write("\n" + of(note) + "\n");
    }
  }

  /** Markdown takes HTML's styles, but its own marks need a backslash. */
  private static String of(Text text) {
    return Html.of(text.map(characters -> SPECIAL.matcher(characters).replaceAll("\\\\$0")));
  }
}
