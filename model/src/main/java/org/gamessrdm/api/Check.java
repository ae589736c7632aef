package org.gamessrdm.api;

/** One comparison of a number with what it should be. */
public interface Check {
  /** As in the result files, such as {@code energy} or {@code min_g}. */
  String name();

  /** How far off the number is, in its own units. */
  double deviation();

  /** The largest deviation that passes. */
  double tolerance();

  /** Whether the deviation is within the tolerance. */
  default boolean passed() {
    return deviation() <= tolerance();
  }
}
