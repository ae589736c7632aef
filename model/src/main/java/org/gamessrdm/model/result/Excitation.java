package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.Isosurface;

/**
 * How the electrons move from the job's zero to a state.
 *
 * @param character such as n→π* or double; empty unless it is clear
 * @param singleExcitation Ω, the squared norm of the transition 1-RDM, averaged over the members of
 *     the lowest level
 * @param pictures the leading natural transition orbitals, by falling weight; none unless they are
 *     to be drawn, which they are for one member of a level
 */
public record Excitation(String character, double singleExcitation, List<Pair> pictures) {
  /**
   * An electron goes from the hole to the particle.
   *
   * @param share of the whole transition density, from 0 to 1
   */
  public record Pair(double share, Isosurface hole, Isosurface particle) {}
}
