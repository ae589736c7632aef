package org.gamessrdm.converters.export;

import java.util.List;
import org.gamessrdm.model.Words;

/** What a state may come without. */
public enum Part {
  NUCLEI("the nuclei"),
  BASIS("the basis set"),
  ORBITALS("the orbitals"),
  INTEGRALS("the integrals"),
  TRANSITION("the transition density");

  private final String words;

  Part(String words) {
    this.words = words;
  }

  /** Such as "the nuclei, the basis set and the orbitals". */
  public static String list(List<Part> parts) {
    return Words.and(parts.stream().map(part -> part.words).toList());
  }
}
