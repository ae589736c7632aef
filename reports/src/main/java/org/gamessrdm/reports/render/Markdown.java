package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;

/** A table in GitHub's Markdown. */
public final class Markdown {
  private static final String SPECIAL = "\\`*_[]|~$#^";

  private Markdown() {}

  public static void write(Table table, Writer out) throws IOException {
    out.write("**Table.** " + Html.of(table.caption(), SPECIAL) + "\n\n|");
    StringBuilder rule = new StringBuilder("\n|");
    for (Table.Heading column : table.columns()) {
      out.write(
          cell(
              column.group().isEmpty()
                  ? column.title()
                  : column.group().and(": ").and(column.title())));
      rule.append(column.numeric() ? "--:|" : "---|");
    }
    out.write(rule + "\n");
    for (Table.Line line : table.lines()) {
      out.write("|");
      for (Cell cell : line.cells()) {
        out.write(cell(cell.text()));
      }
      out.write("\n");
    }
    for (Text note : table.notes()) {
      out.write("\n" + Html.of(note, SPECIAL) + "\n");
    }
  }

  private static String cell(Text text) {
    return " " + Html.of(text, SPECIAL) + " |";
  }
}
