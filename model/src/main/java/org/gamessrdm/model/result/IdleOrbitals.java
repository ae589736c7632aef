package org.gamessrdm.model.result;

import java.util.List;

/**
 * The natural orbitals of some states' mean density that hardly need to be active, as places from 0
 * in the order of falling occupation.
 *
 * @param full those that hold nearly two electrons in every state
 * @param empty those that hold nearly none in every state
 */
public record IdleOrbitals(List<Integer> full, List<Integer> empty) {
  /** How near to 2 or to 0: the usual rule keeps orbitals between 0.02 and 1.98 active. */
  public static final double MARGIN = 0.02;
}
