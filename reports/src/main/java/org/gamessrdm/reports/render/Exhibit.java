package org.gamessrdm.reports.render;

/** A table or a figure. */
public sealed interface Exhibit permits Table, Figure {
  /** Names its file and its LaTeX label, such as {@code table-main}. */
  String name();

  Text caption();
}
