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

  /**
   * What starting Java, reading a log and writing the reports take. It is part of the time that a
   * note names, but no job is refused for it, since refusing would not save it.
   */
  private static final double FIXED_COST = 1.2;

  private final double limit;
  private final double ceiling;
  private double spent;
  private @Nullable Budget whole;

  public Budget(double limit) {
    this(limit, limit, 0);
  }

  private Budget(double limit, double ceiling, double spent) {
    this.limit = limit;
    this.ceiling = ceiling;
    this.spent = spent;
  }

  /** What recovery has left. Spending it does not count here, so every analysis starts alike. */
  public Budget forAnalysis() {
    return new Budget(limit, Math.max(limit, spent + LEAST_FOR_ANALYSIS), spent);
  }

  /** No more than so much of what is left, for one step. What that spends counts here too. */
  public Budget atMost(double seconds) {
    Budget part = new Budget(limit, Math.min(ceiling, spent + seconds), spent);
    part.whole = this;
    return part;
  }

  public boolean allows(double seconds) {
    return spent + seconds <= ceiling;
  }

  /** Refuses unless so much more fits. */
  public void require(double seconds) {
    if (!allows(seconds)) {
      String who = spent > 0 ? "with the work done so far, the job" : "it";
      throw new Obstacle(NoteCode.OVER_BUDGET, who + " needs " + shortfall(seconds));
    }
  }

  /** Names the budget that would allow so much more. */
  public String shortfall(double seconds) {
    double needed = Math.ceil(Math.min(FIXED_COST + spent + seconds, 1e30));
    String enough = new BigDecimal(needed, new MathContext(2, RoundingMode.UP)).toPlainString();
    return "about %s core-seconds, which is over the budget of %s; raise that with --budget %s"
        .formatted(enough, BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString(), enough);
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
