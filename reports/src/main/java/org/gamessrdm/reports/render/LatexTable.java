package org.gamessrdm.reports.render;

import java.util.StringJoiner;

/** A table in LaTeX. */
final class LatexTable {
  static final String PACKAGES = "array,booktabs,longtable";

  /** In em, between the columns on a narrow line. */
  private static final double CLOSE_GAP = 0.5;

  private final LatexLayout layout;
  private final Table table;

  LatexTable(LatexLayout layout) {
    this.layout = layout;
    this.table = layout.table();
  }

  /** The table in one box, which may float. */
  Latex.Block boxed() {
    return new Latex.Block(
        table,
        Figure.length(closeWidth()) + "em",
        Latex.caption(table),
        "\\par\\medskip\\centering\n"
            + size()
            + ("\\begin{tabular}{" + columns(false) + "}\n" + head() + rows())
            + "\\bottomrule\n\\end{tabular}\\par\\smallskip\n"
            + notes());
  }

  /** The table in a form that breaks across pages. */
  Latex.Block breaking() {
    String head = head();
    return new Latex.Block(
        table,
        null,
        "\\begingroup\n"
            + size()
            + "\\setlength{\\LTcapwidth}{\\linewidth}\\setlength{\\LTpost}{2pt}\n"
            + ("\\begin{longtable}{" + columns(true) + "}\n" + Latex.caption(table)),
        ("\\\\\n" + head + "\\endfirsthead\n")
            + ("\\caption[]{Continued.}\\\\\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n")
            + (rows() + "\\end{longtable}\n" + notes() + "\\endgroup\\bigskip\n"));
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
          "\\multicolumn{"
              + group.size()
              + "}{"
              + centred
              + "}{"
              + LatexText.of(group.heading())
              + "}");
      if (!group.heading().isEmpty()) {
        String trimmed = (start ? "" : "l") + (end ? "" : "r");
        rules.append("\\cmidrule(" + trimmed + "){" + (group.first() + 1) + "-" + last + "}\n");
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

  private String rows() {
    StringBuilder rows = new StringBuilder();
    for (Table.Line line : table.lines()) {
      rows.append(line.apart() && !rows.isEmpty() ? "\\addlinespace\n" : "");
      for (int i = 0; i < line.cells().size(); i++) {
        rows.append(i == 0 ? "" : " & ").append(cell(line.cells().get(i), i));
      }
      rows.append(" \\\\\n");
    }
    return rows.toString();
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

  private String notes() {
    StringJoiner notes = new StringJoiner("\\par\n", "\\footnotesize\\raggedright\n", "\\par\n");
    table.notes().forEach(note -> notes.add(LatexText.of(note)));
    return notes.setEmptyValue("").toString();
  }
}
