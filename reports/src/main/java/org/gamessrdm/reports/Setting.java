package org.gamessrdm.reports;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.SummaryRow;

/** Which options of the analysis a number depends on; each includes those before it. */
enum Setting {
  NONE,
  CORE,
  CENTRE;

  /** The sentence on a row's options; empty for none. */
  String of(SummaryRow.Analysed row) {
    String core = "orbitals are " + (row.coreIncluded() ? "included." : "not included.");
    String centre = row.centre() == Centre.IDENTITY ? "normalised" : "spin-adapted";
    return switch (this) {
      case NONE -> "";
      case CORE -> "Core " + core;
      case CENTRE -> "The centre is the " + centre + " identity; core " + core;
    };
  }

  boolean differsIn(List<NamedRow> rows) {
    return sentences(rows).size() > 1;
  }

  /** For a caption, after a blank. */
  String caption(List<NamedRow> rows) {
    Set<String> sentences = sentences(rows);
    if (sentences.size() > 1) {
      return (this == CENTRE ? " The centre or the" : " The")
          + " treatment of the core differs between rows; see the notes.";
    }
    return this == NONE || sentences.isEmpty() ? "" : " " + sentences.iterator().next();
  }

  private Set<String> sentences(List<NamedRow> rows) {
    Set<String> sentences = new LinkedHashSet<>();
    for (NamedRow row : rows) {
      if (row.row() instanceof SummaryRow.Analysed state) {
        sentences.add(of(state));
      }
    }
    return sentences;
  }
}
