package org.gamessrdm.analysis.sdp;

import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Minimum;

/** A way to find the least energy over 2-RDMs. */
public interface Minimiser {
  /** When it stops unless the user says otherwise. */
  Stopping defaults();

  /** Whether it can work under these conditions. */
  default boolean supports(ConditionSet conditions) {
    return true;
  }

  /**
   * How long a problem takes.
   *
   * @throws TooLargeException if it is too large
   */
  Pace pace(Problem problem);

  /**
   * The minimum, or the last point if the iterations run out.
   *
   * @throws TooLargeException before any work, if the problem is too large
   */
  Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress);
}
