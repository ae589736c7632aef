package org.gamessrdm.reports.render;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A table in LaTeX. The widths of its columns, in em, are fixed here because longtable would need
 * several runs to find them, and never wraps a cell.
 */
final class LatexTable {
  static final String PACKAGES = "array,booktabs,longtable";

  private static final double GAP = 1.2;

  /** The gap between the columns on a narrow line. */
  private static final double CLOSE_GAP = 0.5;

  /** The line of an A4 page with margins of 2 cm, in the em of \small and of \footnotesize. */
  private static final double LINE = 52;

  private static final double TIGHT_LINE = 56.5;
  private static final double NARROWEST = LatexText.LONGEST_WORD + 1;

  private final Table table;
  private final double[] natural;
  private final double[] widths;

  /** The characters in each column's longest exponent. */
  private final int[] exponentLength;

  private LatexTable(Table table) {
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
   * A table's parts: boxes if each is sure to fit a page, and else tables that break across pages.
   */
  static List<LatexBlock> blocks(Table table) {
    List<LatexTable> parts = parts(table);
    boolean areShort = parts.stream().allMatch(LatexTable::isShort);
    return parts.stream().map(areShort ? LatexTable::boxed : LatexTable::breaking).toList();
  }

  /**
   * The table whole, or in parts side by side that each fit the line and repeat the first column.
   */
  private static List<LatexTable> parts(Table table) {
    LatexTable whole = new LatexTable(table);
    if (whole.total() <= TIGHT_LINE) {
      return List.of(whole);
    }
    List<LatexTable> parts = new ArrayList<>();
    int from = 1;
    while (from < whole.widths.length) {
      int end = from;
      double total = whole.widths[0];
      do {
        total += GAP + whole.widths[end++];
      } while (end < whole.widths.length && total + GAP + whole.widths[end] <= LINE);
      parts.add(new LatexTable(table.part(from, end, parts.size() + 1)));
      from = end;
    }
    return parts;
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

  private boolean wraps(int column) {
    return widths[column] < natural[column];
  }

  private double total() {
    double total = -GAP;
    for (double width : widths) {
      total += width + GAP;
    }
    return total;
  }

  /** Whether it is sure to fit one page with its notes. */
  private boolean isShort() {
    double lines = 0;
    for (Table.Line line : table.lines()) {
      double tallest = 1;
      for (int i = 0; i < widths.length; i++) {
        double needed = wraps(i) ? 1.3 * width(line.cells().get(i), i) / widths[i] : 1;
        tallest = Math.max(tallest, Math.ceil(needed));
      }
      lines += tallest + (line.apart() ? 0.5 : 0);
    }
    for (Text note : table.notes()) {
      lines += Math.ceil(LatexText.width(note) / 35);
    }
    return lines <= 32;
  }

  private LatexBlock boxed() {
    return new LatexBlock(
        table,
        Figure.length(closeWidth()) + "em",
        Latex.caption(table),
        "\\par\\medskip\\centering\n"
            + size()
            + ("\\begin{tabular}{" + columns(false) + "}\n" + head() + rows())
            + "\\bottomrule\n\\end{tabular}\\par\\smallskip\n"
            + notes());
  }

  private LatexBlock breaking() {
    String head = head();
    return new LatexBlock(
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
        + gap(GAP)
        + "\n"
        + ifNarrower(total(), "\\footnotesize" + gap(GAP))
        + ifNarrower(total(), gap(CLOSE_GAP) + "\n" + script);
  }

  /** In em, with the columns as close as they may be. */
  private double closeWidth() {
    return total() - (GAP - CLOSE_GAP) * (table.columns().size() - 1);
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
      if (fixed || wraps(i)) {
        columns.append("\n  >{\\ragged" + (numeric ? "left" : "right"));
        columns.append("\\arraybackslash}p{" + Cell.digits(widths[i], 2) + "em}");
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
      String heading = LatexText.of(group.heading());
      groups.add("\\multicolumn{" + group.size() + "}{" + centred + "}{" + heading + "}");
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
      int missing = exponentLength[column] - exponent.length();
      String padding =
          power.exponent() < 0 || missing == 0
              ? "0".repeat(missing)
              : "-" + "0".repeat(missing - 1);
      String high = padding.isEmpty() ? exponent : exponent + "\\phantom{" + padding + "}";
      return (power.below() ? "${<}" : "$") + power.mantissa() + "\\times10^{" + high + "}$";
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
