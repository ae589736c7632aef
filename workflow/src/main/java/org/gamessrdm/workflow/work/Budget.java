package org.gamessrdm.workflow.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gamessrdm.api.NoteCode;
import org.jspecify.annotations.Nullable;

/** The work that one job may still do, in estimated seconds of one core. */
public final class Budget {
  /** What the analysis may take even if recovery has left nothing, as under {@code --budget 0}. */
  private static final double LEAST_FOR_ANALYSIS = 10;

  private final double limit;
  private final double ceiling;
  private final @Nullable Budget whole;
  private double spent;

  public Budget(double limit) {
    this(limit, limit, 0, null);
  }

  private Budget(double limit, double ceiling, double spent, @Nullable Budget whole) {
    this.limit = limit;
    this.ceiling = ceiling;
    this.spent = spent;
    this.whole = whole;
  }

  public double limit() {
    return limit;
  }

  /** The full limit again, for one CI of the job. What that spends counts here too. */
  public Budget forOneCi() {
    return new Budget(limit, limit, 0, this);
  }

  /** What recovery has left. Spending it does not count here, so every analysis starts alike. */
  public Budget forAnalysis() {
    return new Budget(limit, Math.max(limit, spent + LEAST_FOR_ANALYSIS), spent, null);
  }

  public boolean allows(double seconds) {
    return spent + seconds <= ceiling;
  }

  /** Refuses unless so much more fits. */
  public void require(double seconds) {
    if (!allows(seconds)) {
      throw new Obstacle(
          NoteCode.OVER_BUDGET,
          (spent > 0
                  ? "no attempt has given the printed energy yet, and going on needs "
                  : "it needs ")
              + shortfall(seconds));
    }
  }

  /** Names the budget that would allow so much more. */
  public String shortfall(double seconds) {
    String enough =
        new BigDecimal(
                Math.ceil(Math.min(spent + seconds, 1e30)), new MathContext(2, RoundingMode.UP))
            .toPlainString();
    return "about "
        + enough
        + " core-seconds, which is over the budget of "
        + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
        + "; raise that with --budget "
        + enough;
  }

  public void spend(double seconds) {
    require(seconds);
    charge(seconds);
  }

  /** Counts work whether it fits or not. */
  public void charge(double seconds) {
    spent += seconds;
    if (whole != null) {
      whole.charge(seconds);
    }
  }
}
