package org.gamessrdm.model.result;

import java.util.List;

/**
 * The lines of an absorption spectrum, from the lowest level to each other one of its spin.
 *
 * @param theory the multistate theory whose roots these are; empty if they are the CI's own states
 * @param lines by rising energy; none if the strengths are not known
 */
public record Absorption(String theory, List<Line> lines) {
  public static final Absorption UNKNOWN = new Absorption("", List.of());

  /** One level, with its strength summed over its members and averaged over the lowest level's. */
  public record Line(double energyEv, double oscillatorStrength) {}
}
