package org.gamessrdm.parsers.binary;

/** The scratch files that are read. */
public enum ScratchKind {
  MO_INTEGRALS("GAMESS's integrals over molecular orbitals (F09)"),
  AO_INTEGRALS("GAMESS's integrals over atomic orbitals (F08)"),
  DICTIONARY("GAMESS's dictionary of orbitals and energies (F10)"),
  CI_VECTOR("GAMESS's CI vectors (F12)"),
  DENSITY("GAMESS's density matrices (F15)"),
  OTHER("something else, or a damaged one");

  private final String description;

  ScratchKind(String description) {
    this.description = description;
  }

  /** In plain words, to follow "is" or "found". */
  public String description() {
    return description;
  }
}
