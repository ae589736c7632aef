package org.gamessrdm.analysis.sdp;

/**
 * How long a search is expected to take. The time of an iteration is good to a factor of about two;
 * their number can differ tenfold from the usual.
 *
 * @param secondsEach of one core, for one iteration
 * @param mostIterations the most that the method ever makes
 */
public record Pace(double secondsEach, int usualIterations, int mostIterations) {
  /** The pace of a method that goes on as long as it is allowed to. */
  public Pace(double secondsEach, int usualIterations) {
    this(secondsEach, usualIterations, Integer.MAX_VALUE);
  }

  public double usualSeconds(Stopping stopping) {
    return secondsEach * Math.min(usualIterations, stopping.iterations());
  }
}
