package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The lower bound that Lagrange multipliers prove of an objective; the package's overview has the
 * formula. It holds for any multipliers, however they were found.
 *
 * @param error the size of their most negative eigenvalue
 */
record DualBound(double bound, double error) {
  /**
   * Takes one multiplier Y for each diagonal block M. A curved objective lies above its tangent at
   * {@code step}, which takes its place.
   */
  static DualBound of(
      FeasibleSet set,
      Objective objective,
      double[] step,
      List<SymmetricMatrix> multipliers,
      Workers workers) {
    List<Double> lowest =
        workers.map(multipliers.size(), n -> DiagonalBlock.lowest(multipliers.get(n)));
    double[] deficits = new double[set.traces().size()];
    double[] imbalance = objective.force(step);
    double bound = objective.at(step) + Dot.of(imbalance, step);
    for (int n = 0; n < multipliers.size(); n++) {
      DiagonalBlock block = set.blocks().get(n);
      deficits[block.spinBlock()] = Math.max(deficits[block.spinBlock()], -lowest.get(n));
      bound -= block.addGradient(multipliers.get(n), imbalance);
    }
    for (int n = 0; n < deficits.length; n++) {
      bound -= deficits[n] * set.traces().get(n);
    }
    // Whatever part of the objective Σ tr(Y M) does not account for counts against the bound.
    return new DualBound(
        bound - set.largestChange(imbalance), Arrays.stream(deficits).max().orElse(0));
  }
}
