package org.gamessrdm.model.result;

import java.util.List;
import java.util.Map;
import org.gamessrdm.api.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * What a table of excited states says of one. What is not known is null.
 *
 * @param configurations the leading ones, by falling weight
 * @param level counted from 1 by rising energy; degenerate states of one spin share one
 * @param zeroEnergy the total energy that excitations are measured from
 * @param excitation from the zero; null in the lowest level
 */
public record StateProperties(
    Map<StateProperty, @Nullable Double> numbers,
    List<Configuration> configurations,
    @Nullable Integer level,
    @Nullable Double zeroEnergy,
    @Nullable Irrep irrep,
    @Nullable Excitation excitation) {
  /** Those of a 2-RDM that has no vector. */
  public static final StateProperties NONE =
      new StateProperties(Map.of(), List.of(), null, null, null, null);

  public @Nullable Double get(StateProperty property) {
    return numbers.get(property);
  }
}
