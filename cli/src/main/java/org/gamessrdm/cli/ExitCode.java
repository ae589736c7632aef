package org.gamessrdm.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.Outcome;

/** How a run ended. Scripts rely on the numbers. */
enum ExitCode {
  DONE(0),
  UNUSABLE(1),
  USAGE(2),
  MISMATCH(3),
  UNCONVERGED(4),
  REJECTED(5);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  /** A mismatch counts for more than a file that could not be used. */
  static ExitCode of(List<Outcome> outcomes) {
    Set<Status> statuses =
        outcomes.stream().map(outcome -> outcome.verdict().status()).collect(Collectors.toSet());
    if (statuses.contains(Status.MISMATCH)) {
      return MISMATCH;
    }
    return statuses.contains(Status.FAILED) ? UNUSABLE : DONE;
  }

  int number() {
    return number;
  }
}
