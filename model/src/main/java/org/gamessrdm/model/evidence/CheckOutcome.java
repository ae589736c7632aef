package org.gamessrdm.model.evidence;

/**
 * One row of {@code checks.csv}.
 *
 * @param deviation the largest absolute difference from what is printed, in its units
 */
public record CheckOutcome(Check check, double deviation, double tolerance) {
  public boolean passed() {
    return deviation <= tolerance;
  }

  /** Whether it shows that the vector is not the printed state. */
  public boolean contradicts() {
    return !passed() && check.isDecisive();
  }
}
