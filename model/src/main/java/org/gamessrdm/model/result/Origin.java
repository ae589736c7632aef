package org.gamessrdm.model.result;

import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.jspecify.annotations.Nullable;

/**
 * Which state a row describes, and where its numbers came from.
 *
 * @param weight Σc² as read
 * @param vectorError as in {@link org.gamessrdm.model.dataset.Wavefunction}
 * @param integralSource empty without integrals
 * @param energyTolerance null unless the energy was checked
 * @param perturbed what a perturbation theory made of the state; null if the job had none
 */
public record Origin(
    @Nullable Integer block,
    int state,
    String method,
    ActiveSpace space,
    int determinants,
    double weight,
    String vectorSource,
    double vectorError,
    String integralSource,
    @Nullable Double energyPrinted,
    @Nullable Double energyTolerance,
    @Nullable PerturbedEnergy perturbed) {
  /** A source without the line number at its end, in which alone the tables of one block differ. */
  public static String withoutLine(String source) {
    int end = source.length();
    while (end > 0 && Character.isDigit(source.charAt(end - 1))) {
      end--;
    }
    return source.startsWith(":", end - 1) ? source.substring(0, end - 1) : source;
  }
}
