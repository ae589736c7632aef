package org.gamessrdm.analysis.cost;

/**
 * What a step will take. Nothing is timed, so a job is admitted or refused alike on every machine.
 *
 * @param seconds of one core, at the {@link Rates}
 * @param bytes the most that it holds at once
 */
public record CostEstimate(double seconds, double bytes) {
  public static final CostEstimate NONE = new CostEstimate(0, 0);

  /** This step and then another, which uses the same memory again. */
  public CostEstimate then(CostEstimate next) {
    return new CostEstimate(seconds + next.seconds, Math.max(bytes, next.bytes));
  }

  /** The seconds of doing it again, without the compiling that takes most of a short first run. */
  public double secondsAgain() {
    return Math.max(seconds / 3, seconds - 2 * Rates.COMPILING_VECTORS);
  }
}
