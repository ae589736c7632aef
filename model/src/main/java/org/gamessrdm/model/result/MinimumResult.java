package org.gamessrdm.model.result;

import org.gamessrdm.api.MinimumMethod;
import org.gamessrdm.model.ConditionSet;
import org.jspecify.annotations.Nullable;

/**
 * A minimisation, with the analysis of its 2-RDM.
 *
 * @param method the one that found it
 * @param ci null if no CI energy is known
 */
public record MinimumResult(
    ConditionSet conditions,
    MinimumMethod method,
    Minimum minimum,
    @Nullable CiEnergy ci,
    JobResult analysis) {
  public static final String CSV = "minimum.csv";
  public static final String NPZ = "minimum.npz";

  /**
   * The energy of a CI state with the same Hamiltonian and electrons.
   *
   * @param source where it came from, in words
   */
  public record CiEnergy(double energy, String source) {}
}
