package org.gamessrdm.api;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gamessrdm.analysis.sdp.Pace;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.workflow.work.Budget;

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
  static Forecast of(String what, Pace pace, Stopping asked, Options options) {
    Forecast forecast =
        new Forecast(pace, asked, requireNonNullElse(options.budget, Double.POSITIVE_INFINITY));
    Budget budget = new Budget(forecast.budget);
    if (!budget.allows(forecast.seconds())) {
      throw new TooLargeException(
          what + " was not started: it needs " + budget.shortfall(forecast.seconds()));
    }
    return forecast;
  }

  /** The usual cost. */
  double seconds() {
    return pace.usualSeconds(asked);
  }

  /** Allows no more iterations than fit into the budget, but at least one. */
  Stopping stopping() {
    double affordable = Math.max(1, budget / pace.secondsEach());
    return new Stopping(asked.tolerance(), (int) Math.min(asked.iterations(), affordable));
  }

  /** Whether it was the budget that ended a search after so many iterations. */
  boolean usedUp(int iterations) {
    return iterations >= stopping().iterations() && iterations < asked.iterations();
  }

  /** The estimate as a sentence for the user. */
  String description() {
    String usual = duration(seconds());
    String most =
        duration(pace.secondsEach() * Math.min(pace.mostIterations(), stopping().iterations()));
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
