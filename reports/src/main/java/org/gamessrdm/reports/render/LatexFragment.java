package org.gamessrdm.reports.render;

/**
 * What an exhibit needs in a paper that we cannot see. It may have two columns, and hold the same
 * exhibit of other jobs; TeX finds out both when it reads the fragment.
 *
 * @param job tells this job's labels from those of others
 */
record LatexFragment(String job) {
  /** The label that all jobs share, such as {@code rdm:table-main}. */
  static String sharedLabel(Exhibit exhibit) {
    return "rdm:" + key(exhibit.name());
  }

  /** Such as {@code rdm:water:table-main}. */
  String ownLabel(Exhibit exhibit) {
    return "rdm:" + key(job) + ":" + key(exhibit.name());
  }

  /**
   * The shared label goes to the first fragment that wants it. The job's own gains a + for each
   * earlier job of the same name.
   */
  String labels(Exhibit exhibit) {
    return """
    %
    \\ifcsname SHARED\\endcsname\\else\\label{SHARED}\\expandafter\\gdef\\csname SHARED\\endcsname{}\\fi
    \\ifcsname OWN\\endcsname\\expandafter\\xdef\\csname OWN\\endcsname{\\csname OWN\\endcsname+}%
    \\label{OWN\\csname OWN\\endcsname}\\else\\label{OWN}\\expandafter\\gdef\\csname OWN\\endcsname{}\\fi
    """
        .replace("SHARED", "\0")
        .replace("OWN", ownLabel(exhibit))
        .replace("\0", sharedLabel(exhibit));
  }

  /**
   * Opens a float, which spans the page if it would not be legible in one of several columns.
   *
   * @param width the least that it needs, as a TeX length in the size of footnotes
   */
  static String begin(String kind, String width) {
    return "{\\footnotesize\\xdef\\rdmspan{\\ifdim\\columnwidth<.6\\textwidth\\ifdim\\columnwidth<"
        + width
        + " *\\fi\\fi}}%\n\\ifx\\rdmspan\\empty\\begin{"
        + kind
        + "}[htbp]\\else\\begin{"
        + kind
        + "*}[tp]\\fi\n";
  }

  static String end(String kind) {
    return "\\ifx\\rdmspan\\empty\\end{" + kind + "}\\else\\end{" + kind + "*}\\fi\n";
  }

  /** A longtable refuses two columns, so it gets pages of its own there. */
  static String beginPages() {
    return "\\csname if@twocolumn\\endcsname\\onecolumn\\def\\rdmresume{\\twocolumn}"
        + "\\else\\def\\rdmresume{}\\fi\n";
  }

  static String endPages() {
    return "\\rdmresume\n";
  }

  /** A name, with only such characters as a label may have. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    name.codePoints()
        .forEach(c -> key.append(c < 0x80 && Character.isLetterOrDigit(c) ? (char) c : '-'));
    return key.toString();
  }
}
