package org.gamessrdm.api;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gamessrdm.analysis.sdp.Pace;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Obstacle;

/**
 * What a search over 2-RDMs will cost, and how far its budget lets it go.
 *
 * @param asked when the user wants it to end
 * @param budget in estimated seconds of one core; infinite for no limit
 */
record Forecast(Pace pace, Stopping asked, double budget) {
  /**
   * Holds the usual cost against the budget.
   *
   * @param what the search, as the subject of a message
   * @throws TooLargeException if it is over
   */
  static Forecast of(String what, Pace pace, Stopping asked, double budget) {
    try {
      new Budget(budget).require(pace.usualSeconds(asked));
    } catch (Obstacle over) {
      throw new TooLargeException(what + " was not started: " + over.getMessage());
    }
    return new Forecast(pace, asked, budget);
  }

  /** The usual cost. */
  double seconds() {
    return pace.usualSeconds(asked);
  }

  /** When the search must end. */
  Stopping stopping() {
    return pace.within(budget, asked);
  }

  /** Whether it was the budget that ended a search after so many iterations. */
  boolean usedUp(int iterations) {
    return iterations >= stopping().iterations() && iterations < asked.iterations();
  }

  /** The estimate as a sentence for the user. */
  String description() {
    String usual = duration(seconds());
    String most = duration(pace.mostSeconds(stopping()));
    return "Estimated time on one core: "
        + usual
        + (most.equals(usual)
            ? "."
            : ", or " + most + " if it takes every iteration that is allowed.");
  }

  private static String duration(double seconds) {
    if (seconds < 1) {
      return "under 1 s";
    }
    int unit = seconds < 120 ? 1 : seconds < 7200 ? 60 : 3600;
    return "about "
        + new BigDecimal(seconds / unit, new MathContext(seconds < 10 * unit ? 1 : 2))
            .toPlainString()
        + (unit == 1 ? " s" : unit == 60 ? " min" : " h");
  }
}
