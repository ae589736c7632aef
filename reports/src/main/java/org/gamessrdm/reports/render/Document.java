package org.gamessrdm.reports.render;

import java.util.List;

/**
 * A whole report, for any format.
 *
 * @param title may be empty
 * @param opening the paragraphs under the title
 */
public record Document(Text title, List<Text> opening, List<Part> parts) {
  /** Exhibits under a heading, which may be empty. */
  public record Part(String heading, Iterable<Exhibit> exhibits) {}
}
