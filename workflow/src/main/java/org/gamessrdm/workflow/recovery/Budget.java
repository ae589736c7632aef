package org.gamessrdm.workflow.recovery;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The work that one job may still do, in estimated seconds of one core. */
final class Budget {
  private final double limit;
  private double spent;

  Budget(double limit) {
    this.limit = limit;
  }

  /** Refuses unless so much more fits. */
  void require(double seconds) throws Obstacle {
    double needed = spent + seconds;
    if (needed > limit) {
      BigDecimal enough =
          new BigDecimal(Math.ceil(Math.min(needed, 1e30)), new MathContext(2, RoundingMode.UP));
      throw new Obstacle(
          (spent > 0
                  ? "no attempt has given the printed energy yet, and going on needs"
                  : "it needs")
              + " about "
              + enough.toPlainString()
              + " core-seconds, which is over the budget of "
              + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
              + "; raise that with --budget "
              + enough.toPlainString());
    }
  }

  void spend(double seconds) throws Obstacle {
    require(seconds);
    spent += seconds;
  }
}
