package org.gamessrdm.reports.render;

/** A part of a report that also stands alone in a paper. */
public sealed interface Exhibit permits Table, Figure, Gallery, Exhibit.Paragraph {
  /** Names its file and its LaTeX label, such as {@code table-main}. */
  String name();

  Text caption();

  /** Running text, which is all caption and has no number. */
  record Paragraph(String name, Text caption) implements Exhibit {}
}
