package org.gamessrdm.api;

import java.util.List;
import org.gamessrdm.model.result.Outcome;

/**
 * What became of the jobs of a batch. A job that fails stops no other, and has the status {@link
 * Status#FAILED}.
 *
 * @param passedOver files that are named like logs, and hold no GAMESS output
 * @param withoutState jobs that have none of the states that were asked for
 */
public record BatchResult(List<Job> jobs, List<String> passedOver, List<String> withoutState) {
  /**
   * One job, with the outcome of each of its states.
   *
   * @param skipped whether it was unchanged since an earlier run
   */
  public record Job(String file, List<Outcome> outcomes, boolean skipped) {}
}
