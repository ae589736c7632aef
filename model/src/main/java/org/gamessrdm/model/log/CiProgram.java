package org.gamessrdm.model.log;

/** The CI codes whose tables are read. */
public enum CiProgram {
  ALDET,
  GENCI,
  FSOCI,
  ORMAS,
  /** ALDET from a high-spin reference. */
  SFDET,
  /** ORMAS from a high-spin reference. */
  SFORMAS,
  GUGA,
  GMCCI,
  MCQDPT,
  /** Single excitations from RHF. */
  CIS,
  /** Single spin flips from ROHF. */
  SFCIS;

  /** Whether it prints α and β strings, or single excitations that spell them out. */
  public boolean printsStrings() {
    return switch (this) {
      case ALDET, GENCI, FSOCI, ORMAS, SFDET, SFORMAS, CIS, SFCIS -> true;
      default -> false;
    };
  }
}
