package org.gamessrdm.analysis.paper;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensystem;

/**
 * The energy of Eq. 89 with multipliers and a penalty for the constraints of Eq. 90, as a function
 * of X followed by Y. Both are given in the eigenvectors that X and Y had when it was made.
 */
final class AugmentedLagrangian implements QuasiNewton.Objective {
  private static final double LEAST_CURVATURE = 1e-3;

  private final PaperSet set;
  private final PairBlocks blocks;
  private final Multipliers multipliers;
  private final double penalty;
  private final double enough;
  private final double[] xBasis;
  private final double[] yBasis;
  private final double[] start;
  private final double[] weights;

  /**
   * The energy with its multipliers, which is the product of {@code particle} with X² plus that of
   * {@code hole} with Y², less a constant.
   */
  record Multipliers(double[] particle, double[] hole) {}

  /**
   * What a point gives.
   *
   * @param density X²
   * @param image Y²
   * @param next the multipliers after Powell's update, which are the gradients in X² and Y²
   * @param error the norm of all the constraints' residuals
   */
  record Outcome(double[] density, double[] image, Multipliers next, double error, double value) {}

  /**
   * Starts from the positive roots of the last outcome. A zero eigenvalue of X has no gradient, so
   * eigenvalues are first raised to {@code least}.
   *
   * @param enough the norm of the gradient at which to stop
   */
  AugmentedLagrangian(PaperSet set, Outcome last, double penalty, double least, double enough) {
    this.set = set;
    this.penalty = penalty;
    this.enough = enough;
    blocks = set.blocks();
    multipliers = last.next();
    start = new double[2 * blocks.length()];
    weights = new double[start.length];
    xBasis = prepare(last.density(), multipliers.particle(), set.traces(), least, 0);
    yBasis = prepare(last.image(), multipliers.hole(), set.holeTraces(), least, blocks.length());
  }

  double[] start() {
    return start.clone();
  }

  @Override
  public double at(double[] point, double[] gradient) {
    Outcome outcome = outcome(point);
    double[] half = blocks.zero();
    blocks.anticommutator(blocks.into(xBasis, outcome.next().particle()), part(point, 0), half);
    System.arraycopy(half, 0, gradient, 0, half.length);
    blocks.anticommutator(blocks.into(yBasis, outcome.next().hole()), part(point, 1), half);
    System.arraycopy(half, 0, gradient, half.length, half.length);
    return outcome.value();
  }

  @Override
  public double[] precondition(double[] gradient) {
    double[] scaled = new double[gradient.length];
    for (int at = 0; at < scaled.length; at++) {
      scaled[at] = weights[at] * gradient[at];
    }
    return scaled;
  }

  @Override
  public boolean suffices(double value, double gradientNorm) {
    return gradientNorm <= enough;
  }

  Outcome outcome(double[] point) {
    double[] square = blocks.zero();
    blocks.square(part(point, 0), square);
    double[] density = blocks.outOf(xBasis, square);
    blocks.square(part(point, 1), square);
    double[] image = blocks.outOf(yBasis, square);
    double[] residual = set.image(density);
    Arrays.setAll(residual, at -> residual[at] - image[at]);
    double[] particle = set.image(residual);
    double[] hole = blocks.zero();
    for (int at = 0; at < hole.length; at++) {
      particle[at] = multipliers.particle()[at] + penalty * particle[at];
      hole[at] = multipliers.hole()[at] - penalty * residual[at];
    }
    double squares =
        Dot.of(residual, residual)
            + holdTraces(density, set.traces(), particle)
            + holdTraces(image, set.holeTraces(), hole);
    double value =
        Dot.of(multipliers.particle(), density)
            + Dot.of(multipliers.hole(), image)
            + penalty * squares / 2;
    return new Outcome(density, image, new Multipliers(particle, hole), Math.sqrt(squares), value);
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
