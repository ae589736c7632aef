package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a table of excited states says of one. What is not known is null.
 *
 * @param energy total, in hartree: the printed one where there is one
 * @param excitationEv above the block's lowest state
 * @param oscillatorStrength from the block's lowest state of the same spin; null for that state
 * @param unpairedElectrons Σ n²(2 − n)² over the natural occupations (Head-Gordon)
 * @param configurations the leading ones, by falling weight
 * @param averagingWeight as in {@link org.gamessrdm.model.dataset.ListedState}
 */
public record StateProperties(
    @Nullable Double energy,
    @Nullable Double excitationEv,
    @Nullable Double oscillatorStrength,
    @Nullable Double dipoleDebye,
    double unpairedElectrons,
    List<Configuration> configurations,
    @Nullable Double averagingWeight) {
  /** Members of one level differ by less, so no light connects them. */
  private static final double LEAST_EV = 1e-4;

  public @Nullable Double wavelengthNm() {
    return excitationEv == null || excitationEv < LEAST_EV
        ? null
        : Units.EV_NANOMETRES / excitationEv;
  }

  /** Whether the orbitals were optimised for this state together with others. */
  public boolean isAveraged() {
    return averagingWeight != null && averagingWeight > 0 && averagingWeight < 1;
  }
}
