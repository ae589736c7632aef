package org.gamessrdm.model.result;

import org.jspecify.annotations.Nullable;

/**
 * Total energies, steps 5 and 6 of Section 5.
 *
 * @param state Eq. 74 plus the constants
 * @param centre null without a t₂
 * @param error border minus state, as (ε − 1)(state − centre); null without a border
 */
public record Energies(double state, @Nullable Double centre, @Nullable Double error) {
  /** The energies with the border at ε = 1 + {@code beyond} on the ray from the centre (Eq. 22). */
  public static Energies at(double state, @Nullable Double centre, @Nullable Double beyond) {
    return new Energies(
        state, centre, centre == null || beyond == null ? null : beyond * (state - centre));
  }

  public @Nullable Double border() {
    return error == null ? null : state + error;
  }
}
