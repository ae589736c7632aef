package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A table in LaTeX. */
final class LatexTable {
  static final String PACKAGES = "array,booktabs,longtable";

  /** In em, between the columns on a narrow line. */
  private static final double CLOSE_GAP = 0.5;

  private final LatexLayout layout;
  private final Table table;
  private final String labels;
  private final Writer out;

  private LatexTable(LatexLayout layout, @Nullable LatexFragment fragment, Writer out) {
    this.layout = layout;
    this.table = layout.table();
    this.labels = fragment == null ? Latex.label(table) : fragment.labels(table);
    this.out = out;
  }

  /**
   * Writes a table, in parts if it is too wide.
   *
   * @param fragment null in a document of our own, where nothing floats
   */
  static void write(Table table, @Nullable LatexFragment fragment, Writer out) throws IOException {
    List<LatexLayout> parts = LatexLayout.parts(table);
    boolean floats = fragment != null && parts.stream().allMatch(LatexLayout::isShort);
    boolean ownPages = fragment != null && !floats;
    out.write(ownPages ? LatexFragment.beginPages() : "");
    for (LatexLayout part : parts) {
      LatexTable latex = new LatexTable(part, fragment, out);
      if (floats) {
        latex.floating();
      } else {
        latex.breaking();
      }
    }
    out.write(ownPages ? LatexFragment.endPages() : "");
  }

  private void floating() throws IOException {
    out.write(LatexFragment.begin("table", Figure.length(closeWidth()) + "em"));
    out.write(caption() + "\\par\\smallskip\\centering\n" + size());
    out.write("\\begin{tabular}{" + columns(false) + "}\n" + head());
    rows();
    out.write("\\bottomrule\n\\end{tabular}\\par\\smallskip\n");
    notes();
    out.write(LatexFragment.end("table"));
  }

  private void breaking() throws IOException {
    String head = head();
    out.write("\\begingroup\n" + size());
    out.write("\\setlength{\\LTcapwidth}{\\linewidth}\\setlength{\\LTpost}{2pt}\n");
    out.write("\\begin{longtable}{" + columns(true) + "}\n");
    out.write(caption() + "\\\\\n" + head + "\\endfirsthead\n");
    out.write("\\caption[]{Continued.}\\\\\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n");
    rows();
    out.write("\\end{longtable}\n");
    notes();
    out.write("\\endgroup\\bigskip\n");
  }

  private String caption() {
    return "\\caption{" + LatexText.of(table.caption()) + "}" + labels;
  }

  /** The largest type in which the table fits the line, whatever document it is put in. */
  private String size() {
    // In the smallest type an exponent is as large as its base, which the widths do not allow for.
    String tiny = ifNarrower(1.06 * closeWidth(), "\\tiny" + gap(CLOSE_GAP));
    String script = ifNarrower(closeWidth(), "\\scriptsize" + gap(CLOSE_GAP) + "\n" + tiny);
    return "\\small\\renewcommand{\\arraystretch}{1.15}"
        + gap(LatexLayout.GAP)
        + "\n"
        + ifNarrower(layout.total(), "\\footnotesize" + gap(LatexLayout.GAP))
        + ifNarrower(layout.total(), gap(CLOSE_GAP) + "\n" + script);
  }

  /** In em, with the columns as close as they may be. */
  private double closeWidth() {
    return layout.total() - (LatexLayout.GAP - CLOSE_GAP) * (table.columns().size() - 1);
  }

  private static String ifNarrower(double width, String then) {
    return "\\ifdim\\linewidth<" + Figure.length(width) + "em " + then + "\\fi\n";
  }

  private static String gap(double width) {
    return "\\setlength{\\tabcolsep}{" + Figure.length(width / 2) + "em}";
  }

  private String columns(boolean fixed) {
    StringBuilder columns = new StringBuilder("@{}");
    for (int i = 0; i < table.columns().size(); i++) {
      boolean numeric = table.columns().get(i).numeric();
      if (fixed || layout.wraps(i)) {
        columns
            .append("\n  >{\\ragged")
            .append(numeric ? "left" : "right")
            .append("\\arraybackslash}p{")
            .append(Cell.digits(layout.width(i), 2))
            .append("em}");
      } else {
        columns.append(numeric ? 'r' : 'l');
      }
    }
    return columns + "@{}";
  }

  private String head() {
    StringJoiner groups = new StringJoiner(" & ", "", " \\\\\n").setEmptyValue("");
    StringBuilder rules = new StringBuilder();
    for (Table.Group group : table.groups()) {
      int last = group.first() + group.size();
      boolean start = group.first() == 0;
      boolean end = last == table.columns().size();
      String centred = (start ? "@{}c" : "c") + (end ? "@{}" : "");
      groups.add(
          "\\multicolumn{%s}{%s}{%s}"
              .formatted(group.size(), centred, LatexText.of(group.heading())));
      if (!group.heading().isEmpty()) {
        String trimmed = (start ? "" : "l") + (end ? "" : "r");
        rules.append("\\cmidrule(%s){%s-%s}\n".formatted(trimmed, group.first() + 1, last));
      }
    }
    StringJoiner heads = new StringJoiner(" & ", "", " \\\\\n");
    StringJoiner units = new StringJoiner(" & ", "", " \\\\\n");
    boolean anyUnit = false;
    for (Table.Heading column : table.columns()) {
      heads.add(LatexText.of(column.head()));
      units.add(LatexText.of(column.unit()));
      anyUnit |= !column.unit().isEmpty();
    }
    return "\\toprule\n" + groups + rules + heads + (anyUnit ? units : "") + "\\midrule\n";
  }

  private void rows() throws IOException {
    boolean first = true;
    for (Table.Line line : table.lines()) {
      StringJoiner cells =
          new StringJoiner(" & ", line.apart() && !first ? "\\addlinespace\n" : "", " \\\\\n");
      for (int i = 0; i < line.cells().size(); i++) {
        cells.add(cell(line.cells().get(i), i));
      }
      out.write(cells.toString());
      first = false;
    }
  }

  private String cell(Cell cell, int column) {
    if (cell instanceof Cell.Power power) {
      // Exponents of one width put the multiplication signs under each other.
      String exponent = Integer.toString(power.exponent());
      int missing = layout.exponentLength(column) - exponent.length();
      String padding =
          power.exponent() < 0
              ? "0".repeat(missing)
              : missing == 0 ? "" : "-" + "0".repeat(missing - 1);
      return "$"
          + (power.below() ? "{<}" : "")
          + power.mantissa()
          + "\\times10^{"
          + exponent
          + (padding.isEmpty() ? "" : "\\phantom{" + padding + "}")
          + "}$";
    }
    return cell instanceof Cell.Decimal decimal
        ? "$" + decimal.digits() + "$"
        : LatexText.of(cell.text());
  }

  private void notes() throws IOException {
    if (!table.notes().isEmpty()) {
      out.write("\\footnotesize\\raggedright\n");
      for (Text note : table.notes()) {
        out.write(LatexText.of(note) + "\\par\n");
      }
    }
  }
}
