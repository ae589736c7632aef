package org.gamessrdm.model.rdm;

import org.jspecify.annotations.Nullable;

/**
 * One result of a check.
 *
 * @param name for scripts
 * @param label for people
 * @param value null if it was left out
 * @param target what the value should be; null if anything will do
 * @param atLeast whether any value above the target will do too
 * @param required whether it counts for the verdict
 */
public record Finding(
    String name,
    String label,
    @Nullable Double value,
    @Nullable Double target,
    boolean atLeast,
    boolean required) {
  /** A value that is only reported. */
  public static Finding remark(String name, String label, @Nullable Double value) {
    return new Finding(name, label, value, null, false, false);
  }

  public boolean isTested() {
    return value != null && target != null;
  }

  /** By how much the value misses the target. */
  public double violation() {
    if (value == null || target == null) {
      return 0;
    }
    return atLeast ? Math.max(0, target - value) : Math.abs(value - target);
  }

  public boolean holds(double tolerance) {
    return violation() <= tolerance;
  }
}
