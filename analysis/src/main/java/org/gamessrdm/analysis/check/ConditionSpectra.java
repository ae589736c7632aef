package org.gamessrdm.analysis.check;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.conditions.ConditionMatrices;
import org.gamessrdm.analysis.conditions.SpinBlock;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.LowestEigenvalues;

/**
 * Finds the lowest eigenvalues of P, Q, G, T1 and T2.
 *
 * @param largestBlock a matrix with a spin block of a higher order is left out
 */
public record ConditionSpectra(int largestBlock) {
  /** T2 of 12 orbitals just fits. */
  public static final int DEFAULT_LARGEST = 2600;

  /**
   * Diagonalises the matrices that are small enough, and those that are {@code required}.
   *
   * @throws TooLargeException at once, if the heap cannot hold a required one
   */
  public LowestEigenvalues of(
      DensityMatrices density, List<Condition> required, Workers workers, Progress progress) {
    int m = density.orbitals();
    for (Condition condition : required) {
      Memory.require(
          bytes(condition, m), "the condition " + condition + " over " + m + " orbitals");
    }
    Map<Condition, Double> lowest = new EnumMap<>(Condition.class);
    for (Condition condition : Condition.values()) {
      if (required.contains(condition)
          || (SpinBlock.largestOrder(condition, m) <= largestBlock
              && Memory.fits(bytes(condition, m)))) {
        progress.report("diagonalising " + condition, 0);
        SplitSpectra.of(ConditionMatrices.blocks(condition, density), workers).stream()
            .mapToDouble(ascending -> ascending[0])
            .min()
            .ifPresent(value -> lowest.put(condition, value));
      }
    }
    return new LowestEigenvalues(lowest, m);
  }

  private static double bytes(Condition condition, int m) {
    return 16 * Math.pow(SpinBlock.largestOrder(condition, m), 2);
  }
}
