package org.gamessrdm.reports.tables;

import java.util.List;
import org.gamessrdm.model.result.Centre;

/** Which options of the analysis a number depends on; each includes those before it. */
public enum Setting {
  NONE,
  CORE,
  CENTRE;

  /** The sentence on a row's options; empty for none. */
  String of(Row row) {
    if (this == NONE || !Summary.isState(row)) {
      return "";
    }
    String core =
        "orbitals are " + (row.require(Summary.CORE_INCLUDED) ? "included." : "not included.");
    String centre = row.get(Summary.CENTRE) == Centre.IDENTITY ? "normalised" : "spin-adapted";
    return this == CORE
        ? "Core " + core
        : "The centre is the " + centre + " identity; core " + core;
  }

  boolean differsIn(List<Row> rows) {
    return Captions.distinct(rows, this::of).size() > 1;
  }

  /** For a caption, after a blank. Where the rows differ, {@code between} ends the sentence. */
  public String caption(List<Row> rows, String between) {
    List<String> sentences = Captions.distinct(rows, this::of);
    if (sentences.size() > 1) {
      return (this == CENTRE ? " The centre or the" : " The")
          + " treatment of the core differs between "
          + between;
    }
    return sentences.isEmpty() ? "" : " " + sentences.get(0);
  }
}
