package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The source of a table or a figure, which our document shares with the fragment for a paper. A
 * paper may have two columns, and hold the same exhibit of other jobs; TeX finds out both when it
 * reads the fragment.
 *
 * @param leastWidth as a TeX length in the size of footnotes; null for a table that breaks across
 *     pages, and so is no box
 * @param start all before the label, which differs between the document and the paper
 */
record LatexBlock(Exhibit exhibit, @Nullable String leastWidth, String start, String end) {
  /**
   * The label that all jobs share goes to the first fragment that wants it. The job's own gains a +
   * for each earlier job of the same name. No label has a character of the two placeholders.
   */
  private static final String LABELS =
      """
      %
      \\ifcsname <>\\endcsname\\else\\label{<>}\\expandafter\\gdef\\csname <>\\endcsname{}\\fi
      \\ifcsname []\\endcsname\\expandafter\\xdef\\csname []\\endcsname{\\csname []\\endcsname+}%
      \\label{[]\\csname []\\endcsname}\\else\\label{[]}\\expandafter\\gdef\\csname []\\endcsname{}\\fi
      """;

  /** A job's own label of an exhibit, such as {@code rdm:water:table-main}. */
  static String label(String job, Exhibit exhibit) {
    return "rdm:" + key(job) + ":" + key(exhibit.name());
  }

  /** A name, with only such characters as a label may have. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.codePoints()
        .forEach(c -> key.append(c < 0x80 && Character.isLetterOrDigit(c) ? (char) c : '-'));
    return key.toString();
  }

  /** Nothing floats in our document: a float could push a long table over the foot of a page. */
  void inDocument(Writer out) throws IOException {
    if (leastWidth != null) {
      out.write("\\noindent\\begin{minipage}{\\linewidth}\\small");
      out.write("\\expandafter\\def\\csname @captype\\endcsname{" + kind() + "}\n");
    }
    out.append(start).append("\\label{" + sharedLabel() + "}").append(end);
    out.write(leastWidth == null ? "" : "\\end{minipage}\\par\\bigskip\n");
  }

  /** A box floats, and spans the page if it would not be legible in one of several columns. */
  void inPaper(String job, Writer out) throws IOException {
    String kind = kind();
    if (leastWidth != null) {
      out.write("{\\footnotesize\\xdef\\rdmspan{\\ifdim\\columnwidth<.6\\textwidth");
      out.write("\\ifdim\\columnwidth<" + leastWidth + " *\\fi\\fi}}%\n\\ifx\\rdmspan\\empty");
      out.write("\\begin{" + kind + "}[htbp]\\else\\begin{" + kind + "*}[tp]\\fi\n");
    }
    String labels = LABELS.replace("<>", sharedLabel()).replace("[]", label(job, exhibit));
    out.append(start).append(labels).append(end);
    if (leastWidth != null) {
      out.write("\\ifx\\rdmspan\\empty\\end{" + kind + "}\\else\\end{" + kind + "*}\\fi\n");
    }
  }

  private String sharedLabel() {
    return "rdm:" + key(exhibit.name());
  }

  private String kind() {
    return exhibit instanceof Table ? "table" : "figure";
  }
}
