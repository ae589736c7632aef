package org.gamessrdm.api;

/**
 * One comparison of a number with what it should be.
 *
 * @param name as in the result files, such as {@code energy} or {@code min_g}
 * @param deviation how far off the number is, in its own units
 */
public record Check(String name, double deviation, double tolerance, boolean passed) {}
