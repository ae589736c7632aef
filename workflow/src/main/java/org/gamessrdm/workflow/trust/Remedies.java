package org.gamessrdm.workflow.trust;

import org.gamessrdm.model.log.CiMethod;

/** What to put in the GAMESS input when recovery was not possible, or not asked for. */
public final class Remedies {
  /** Without SCFTYP=NONE, GAMESS would converge an SCF from those orbitals first. */
  public static final String ON_CONVERGED_ORBITALS =
      "with SCFTYP=NONE, GUESS=MOREAD and the converged orbitals in $VEC";

  private Remedies() {}

  /** How to make GAMESS give the whole vector of a dataset with this method's label. */
  public static String fullVector(String label) {
    return CiMethod.named(label)
        .map(method -> "For the whole vector, " + fullVector(method) + ".")
        .orElse("Only the program that made it can give the whole vector.");
  }

  private static String fullVector(CiMethod method) {
    String rerun = "rerun with PRTTOL=0.0 in ";
    return switch (method.program()) {
      case GUGA ->
          rerun
              + "$GUGDIA and NPRT=2 in $CIDRT"
              + (method.mcscf() ? ", as CITYP=GUGA " + ON_CONVERGED_ORBITALS : "");
      case GENCI -> rerun + (method.mcscf() ? "$GEN" : "$CIGEN");
      case FSOCI ->
          "run the same CI as CITYP=ORMAS, with the external orbitals as a second space of at most"
              + " two electrons, and with PRTTOL=0.0 in $CIDET";
      case ALDET, ORMAS, SFDET, SFORMAS ->
          rerun + (method.mcscf() ? "$DET" : "$CIDET, or keep the job's F12 file");
      default -> "run the same CI as CITYP=ALDET or ORMAS, with PRTTOL=0.0 in $CIDET";
    };
  }

  /** How to get the integrals of a dataset with this method's label. */
  public static String integrals(String label) {
    return CiMethod.named(label).filter(CiMethod::mcscf).isPresent()
        ? "To check it, rerun as a CITYP job "
            + ON_CONVERGED_ORBITALS
            + ", on one process, and keep its F09 and F10 files."
        : "To check it, run on one process and keep the job's F09 and F10 files, or give"
            + " --integrals.";
  }
}
