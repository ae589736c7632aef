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
  MCQDPT;

  /** Whether it prints α and β strings. */
  public boolean printsStrings() {
    return switch (this) {
      case ALDET, GENCI, FSOCI, ORMAS, SFDET, SFORMAS -> true;
      default -> false;
    };
  }
}
