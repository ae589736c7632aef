package org.gamessrdm.workflow.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gamessrdm.api.NoteCode;

/** The work that one job may still do, in estimated seconds of one core. */
public final class Budget {
  private final double limit;
  private double spent;

  public Budget(double limit) {
    this.limit = limit;
  }

  public boolean allows(double seconds) {
    return spent + seconds <= limit;
  }

  /** Refuses unless so much more fits. */
  public void require(double seconds) throws Obstacle {
    double needed = spent + seconds;
    if (!allows(seconds)) {
      BigDecimal enough =
          new BigDecimal(Math.ceil(Math.min(needed, 1e30)), new MathContext(2, RoundingMode.UP));
      throw new Obstacle(
          NoteCode.OVER_BUDGET,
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

  public void spend(double seconds) throws Obstacle {
    require(seconds);
    spent += seconds;
  }
}
