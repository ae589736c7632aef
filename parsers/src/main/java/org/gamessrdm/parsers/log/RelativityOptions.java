package org.gamessrdm.parsers.log;

import java.util.Map;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Relativity.Method;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Keywords;

/**
 * Reads RELATIVISTIC WAVEFUNCTION OPTIONS. NESOC bears only on spin-orbit coupling and QRTOL only
 * on gradients, so neither is kept.
 */
final class RelativityOptions {
  /**
   * MODEQR is a sum of options. These two change the integrals, while 4 (exponents that L shells
   * repeat are dropped) and 8 (quadruple precision) only guard against round-off.
   */
  private static final int UNCONTRACTED = 1;

  private static final int SPHERICAL = 2;

  private RelativityOptions() {}

  /**
   * The job's term. It is unmodelled for NESC, and where the options are missing or garbled.
   *
   * @param spherical whether the job has ISPHER=1
   */
  static HamiltonianTerm term(Keywords settings, boolean spherical) {
    Method method =
        switch (settings.value("METHOD")) {
          case "DK" ->
              Map.of("1", Method.DK1, "2", Method.DK2, "3", Method.DK3)
                  .get(settings.value("NORDER"));
          case "IOTC" -> Method.IOTC;
          case "LUT-IOTC" -> Method.LUT_IOTC;
          case "RESC" -> Method.RESC;
          default -> null;
        };
    if (method == null) {
      return Unmodelled.RELATIVITY;
    }
    Relativity usual = Relativity.of(method);
    double mode = number(settings, "MODEQR", UNCONTRACTED);
    double speedOfLight = number(settings, "CLIGHT", usual.speedOfLight());
    double cutoff = number(settings, "QMTTOL", usual.overlapCutoff());
    double range = number(settings, "TAU", usual.pairRange());
    if (!(mode >= 0 && speedOfLight > 0 && cutoff >= 0 && range >= 0)) {
      return Unmodelled.RELATIVITY;
    }
    boolean uncontracted = ((int) mode & UNCONTRACTED) != 0;
    boolean harmonics = ((int) mode & SPHERICAL) != 0 && spherical;
    return new Relativity(method, speedOfLight, uncontracted, harmonics, cutoff, range);
  }

  /** A setting's value; NaN if it is garbled. Older versions print fewer of them. */
  private static double number(Keywords settings, String keyword, double unprinted) {
    String text = settings.value(keyword);
    return text.isEmpty() ? unprinted : FortranNumbers.real(text);
  }
}
