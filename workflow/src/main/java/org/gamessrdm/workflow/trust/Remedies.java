package org.gamessrdm.workflow.trust;

/** What to put in the GAMESS input, by the name of the method. */
public final class Remedies {
  private Remedies() {}

  public static String fullVector(String method) {
    if (method.contains("GUGA")) {
      return "For the whole vector, rerun with PRTTOL=0.0 in $GUGDIA and NPRT=2 in "
          + (mcscf(method) ? "$CIDRT, as CITYP=GUGA on the converged orbitals." : "$CIDRT.");
    }
    String group = method.contains("GENCI") ? "GEN" : "DET";
    return "For the whole vector, rerun with PRTTOL=0.0 in $"
        + (mcscf(method) ? group + "." : "CI" + group + ", or keep the job's F12 file.");
  }

  public static String integrals(String method) {
    return mcscf(method)
        ? "To check it, rerun as a CITYP job on the converged orbitals, on one process, and keep"
            + " its F09 and F10 files."
        : "To check it, run on one process and keep the job's F09 and F10 files, or give"
            + " --integrals.";
  }

  private static boolean mcscf(String method) {
    return method.contains("MCSCF");
  }
}
