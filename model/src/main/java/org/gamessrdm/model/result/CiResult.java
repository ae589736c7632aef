package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one CI, whose states share their orbitals.
 *
 * @param orbitals the natural orbitals of the averaged density, if the configurations count
 *     electrons in those; null if they count them in the CI's own orbitals
 * @param idle null unless every state has a vector that can be trusted
 */
public record CiResult(
    Dataset dataset,
    List<StateResult> states,
    @Nullable List<NaturalOrbital> orbitals,
    @Nullable IdleOrbitals idle) {
  /**
   * The natural orbitals of some states' mean density that hardly need to be active, as places from
   * 0 in the order of falling occupation.
   *
   * @param full those that hold nearly two electrons in every state
   * @param empty those that hold nearly none in every state
   */
  public record IdleOrbitals(List<Integer> full, List<Integer> empty) {
    /** How near to 2 or to 0: the usual rule keeps orbitals between 0.02 and 1.98 active. */
    public static final double MARGIN = 0.02;
  }
}
