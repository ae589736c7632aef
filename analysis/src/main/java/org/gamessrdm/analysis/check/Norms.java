package org.gamessrdm.analysis.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gamessrdm.analysis.conditions.ConditionMatrices;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.DensityMatrices;

/**
 * Recognises a 2-RDM whose trace is N(N − 1)/2 or 1, as some programs write it, and not N(N − 1).
 *
 * <p>Half the 2-RDM of four electrons has the trace of three. It even is a true 2-RDM: that of the
 * mixture that is left when any one electron is taken away. No condition can reject it, so it is
 * recognised by the fact that twice it is a 2-RDM too.
 */
final class Norms {
  /**
   * Noise may leave the doubled matrix this far outside; a state of three electrons lies further.
   */
  private static final double NOISE = 0.05;

  private Norms() {}

  /**
   * Whether no spin orbital holds much more than one electron. That rules out nearly all, cheaply.
   */
  static boolean hasOccupations(DensityMatrices doubled) {
    int m = doubled.orbitals();
    return isNearlyPositive(
        List.of(
            new Operator(m, (i, k) -> (i == k ? 1 : 0) - doubled.alpha(i, k)),
            new Operator(m, (i, k) -> (i == k ? 1 : 0) - doubled.beta(i, k))));
  }

  static boolean meetsQAndG(DensityMatrices doubled) {
    return isNearlyPositive(ConditionMatrices.blocks(Condition.Q, doubled))
        && isNearlyPositive(ConditionMatrices.blocks(Condition.G, doubled));
  }

  private static boolean isNearlyPositive(List<Operator> blocks) {
    return SplitSpectra.of(blocks, new Workers(1)).stream()
        .allMatch(ascending -> ascending[0] >= -NOISE);
  }

  /** What to do about a trace of one of those two norms, as a clause. */
  static Optional<String> remedy(double trace, int electrons) {
    int wanted = electrons * (electrons - 1);
    boolean half = Math.abs(2 * trace / wanted - 1) < 0.01;
    return half || Math.abs(trace - 1) < 0.01
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the trace is %s and must be N(N-1), so for %d electrons multiply every element by"
                    + " %d",
                half ? "N(N-1)/2" : "1",
                electrons,
                half ? 2 : wanted))
        : Optional.empty();
  }
}
