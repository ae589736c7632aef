package org.gamessrdm.analysis.paper;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Multiples;

/**
 * The energy of Eq. 89 with multipliers and a penalty for the constraints of Eq. 90, as a function
 * of X followed by Y. Both are given in the eigenvectors that X and Y had when it was made.
 */
final class AugmentedLagrangian {
  private static final double LEAST_CURVATURE = 1e-3;

  /**
   * What a point gives. The energy with its multipliers is the product of {@code particle} with X²
   * plus that of {@code hole} with Y², less a constant.
   *
   * @param density X²
   * @param image Y²
   * @param particle the gradient in X², which is its multiplier after Powell's update
   * @param hole the gradient in Y², which is the other multiplier
   * @param error the norm of all the constraints' residuals
   */
  record Outcome(
      double[] density,
      double[] image,
      double[] particle,
      double[] hole,
      double error,
      double value) {}

  /** The first point, and the inverse of the Hessian's diagonal there. */
  final double[] start;

  final double[] weights;
  private final PaperSet set;
  private final PairBlocks blocks;
  private final Outcome last;
  private final double penalty;
  private final double[] xBasis;
  private final double[] yBasis;

  /**
   * Starts from the positive roots of the last outcome. A zero eigenvalue of X has no gradient, so
   * eigenvalues are first raised to {@code least}.
   */
  AugmentedLagrangian(PaperSet set, Outcome last, double penalty, double least) {
    this.set = set;
    this.last = last;
    this.penalty = penalty;
    blocks = set.blocks();
    start = new double[2 * blocks.length()];
    weights = new double[start.length];
    xBasis = prepare(last.density, last.particle, set.traces(), least, 0);
    yBasis = prepare(last.image, last.hole, set.holeTraces(), least, blocks.length());
  }

  /** Gives the value, and sets the gradient. */
  double at(double[] point, double[] gradient) {
    Outcome outcome = outcome(point);
    double[] inX = blocks.anticommutator(blocks.into(xBasis, outcome.particle), part(point, 0));
    double[] inY = blocks.anticommutator(blocks.into(yBasis, outcome.hole), part(point, 1));
    System.arraycopy(inX, 0, gradient, 0, inX.length);
    System.arraycopy(inY, 0, gradient, inX.length, inY.length);
    return outcome.value;
  }

  Outcome outcome(double[] point) {
    double[] density = blocks.outOf(xBasis, blocks.square(part(point, 0)));
    double[] image = blocks.outOf(yBasis, blocks.square(part(point, 1)));
    double[] residual = set.image(density);
    Multiples.add(-1, image, residual);
    double[] particle = set.image(residual);
    double[] hole = blocks.zero();
    for (int at = 0; at < hole.length; at++) {
      particle[at] = last.particle[at] + penalty * particle[at];
      hole[at] = last.hole[at] - penalty * residual[at];
    }
    double squares =
        Dot.of(residual, residual)
            + holdTraces(density, set.traces(), particle)
            + holdTraces(image, set.holeTraces(), hole);
    double value =
        Dot.of(last.particle, density) + Dot.of(last.hole, image) + penalty * squares / 2;
    return new Outcome(density, image, particle, hole, Math.sqrt(squares), value);
  }

  /** Adds the gradient of the penalty on three traces, and gives their squared residuals. */
  private double holdTraces(double[] operator, double[] traces, double[] gradient) {
    double squares = 0;
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      double excess = blocks.trace(operator, block) - traces[block];
      double weight = 1.0 / Math.max(1, blocks.order(block));
      blocks.shift(gradient, block, penalty * weight * excess);
      squares += weight * excess * excess;
    }
    return squares;
  }

  /** Sets one half of the start and of the inverse diagonal of the Hessian; gives its basis. */
  private double[] prepare(
      double[] square, double[] slope, double[] traces, double least, int offset) {
    Eigensystem system = blocks.diagonalise(square);
    double[] cost = blocks.into(system.vectors(), slope);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      int order = traces[block] == 0 ? 0 : blocks.order(block);
      for (int r = 0; r < order; r++) {
        int rr = blocks.at(block, r, r);
        start[offset + rr] = Math.sqrt(Math.max(least, system.values()[rr]));
        for (int s = 0; s <= r; s++) {
          int ss = blocks.at(block, s, s);
          double sum = start[offset + rr] + start[offset + ss];
          double weight =
              1 / (penalty * sum * sum + Math.abs(cost[rr]) + Math.abs(cost[ss]) + LEAST_CURVATURE);
          weights[offset + blocks.at(block, r, s)] = weight;
          weights[offset + blocks.at(block, s, r)] = weight;
        }
      }
    }
    return system.vectors();
  }

  private double[] part(double[] point, int half) {
    return Arrays.copyOfRange(point, half * blocks.length(), (half + 1) * blocks.length());
  }
}
