package org.gamessrdm.reports;

/** A table or a figure. */
sealed interface Exhibit permits Table, Figure {
  /** Names its file and its LaTeX label, such as {@code table-main}. */
  String name();

  Text caption();
}
