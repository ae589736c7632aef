package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The lower bound that Lagrange multipliers prove of a linear objective; the package's overview has
 * the formula. It holds for any multipliers, however they were found.
 *
 * @param error the size of their most negative eigenvalue
 */
record DualBound(double bound, double error) {
  /** With one multiplier Y for each diagonal block M of the set. */
  static DualBound of(
      FeasibleSet set, Objective objective, List<SymmetricMatrix> multipliers, Workers workers) {
    List<Double> lowest =
        workers.map(multipliers.size(), n -> DiagonalBlock.lowest(multipliers.get(n)));
    double[] deficits = new double[set.traces().size()];
    double[] imbalance = objective.gradient().clone();
    double bound = objective.value();
    for (int n = 0; n < multipliers.size(); n++) {
      DiagonalBlock block = set.blocks().get(n);
      deficits[block.spinBlock()] = Math.max(deficits[block.spinBlock()], -lowest.get(n));
      for (int r = 0, at = 0; r < block.order(); r++) {
        for (int c = 0; c <= r; c++, at++) {
          double weight = multipliers.get(n).packed()[at] * (r == c ? 1 : 2);
          bound -= weight * block.centre()[at];
          block.addGradient(at, -weight, imbalance);
        }
      }
    }
    for (int n = 0; n < deficits.length; n++) {
      bound -= deficits[n] * set.traces().get(n);
    }
    // Whatever part of the objective Σ tr(Y M) does not account for counts against the bound.
    return new DualBound(
        bound - set.largestChange(imbalance), Arrays.stream(deficits).max().orElse(0));
  }
}
