package org.gamessrdm.model.evidence;

import org.gamessrdm.api.Check;

/**
 * One row of {@code checks.csv}.
 *
 * @param deviation the largest absolute difference from what is printed, in its units
 */
public record CheckOutcome(CheckKind check, double deviation, double tolerance) implements Check {
  @Override
  public String name() {
    return check.label();
  }

  /** Whether it shows that the vector is not the printed state. */
  public boolean contradicts() {
    // GAMESS averages occupations over degenerate irreps, so their failure alone proves nothing.
    return !passed() && check != CheckKind.OCCUPATIONS;
  }
}
