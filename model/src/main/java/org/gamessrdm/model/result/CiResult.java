package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.dataset.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one CI, whose states share their orbitals.
 *
 * @param orbitals in the order of a configuration's digits; none for a 2-RDM that has no vector
 * @param naturalOrbitals whether those are the natural orbitals of the averaged density, by falling
 *     occupation, and not the CI's own
 * @param transitions those that end in a state of this CI
 * @param idle null unless every state has a vector that can be trusted
 */
public record CiResult(
    Dataset dataset,
    List<StateResult> states,
    List<ActiveOrbital> orbitals,
    boolean naturalOrbitals,
    List<DipoleTransition> transitions,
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
