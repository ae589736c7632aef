package org.gamessrdm.analysis.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Chooses the diagonal matrices D of the {@linkplain Cone cones}.
 *
 * <p>The rows of a core or an empty orbital differ from the others by many powers of ten, so no one
 * penalty suits them all. The iteration is quickest when Z and X have equally far to go in every
 * row, and how far they went lately is the best guess of that. D⁴ is therefore the product of a
 * common penalty, a power of the ratio of the diagonals of X and Z, and a correction for each row.
 * The constants are empirical; they change the number of iterations and never the answer.
 */
final class Scaling {
  /** The squared distances by which the rows of Z and X have moved since the last scaling. */
  record Displacement(double[] positive, double[] multiplier) {}

  private static final double DIAGONAL_POWER = 0.7;
  private static final double LEAST_MULTIPLIER = 1e-2;
  private static final double LEAST_POSITIVE = 1e-4;

  private static final double PENALTY_POWER = 0.4;
  private static final double BALANCE_POWER = 0.3;
  private static final double BIAS = 2;
  private static final double MOST_IMBALANCE = 1e3;
  private static final double MOST_CHANGE = 5;
  private static final double MOST_PENALTY = 1e8;

  private static final double ROW_POWER = 0.25;
  private static final double MOST_ROW = 1e7;

  /** The power to which a row's correction is raised each time, so that it fades. */
  private static final double MEMORY = 0.9;

  /** Rows that moved less than this share of the mean tell nothing. */
  private static final double STILL = 0.05;

  private final List<Cone> cones;
  private final List<double[]> corrections = new ArrayList<>();
  private double penalty = 1;

  Scaling(List<Cone> cones) {
    this.cones = cones;
    for (Cone cone : cones) {
      double[] ones = new double[cone.block().order()];
      Arrays.fill(ones, 1);
      corrections.add(ones);
    }
  }

  /**
   * Rescales the cones and the point; {@code residualBalance} is as in {@link
   * BoundaryIteration#residualBalance}.
   */
  void adjust(double[] point, double residualBalance) {
    List<Displacement> displacements = cones.stream().map(Cone::displacement).toList();
    double meanPositive = mean(displacements, Displacement::positive);
    double meanMultiplier = mean(displacements, Displacement::multiplier);
    double wanted =
        BIAS
            * meanMultiplier
            / meanPositive
            * Math.pow(within(MOST_IMBALANCE, residualBalance), BALANCE_POWER);
    penalty = within(MOST_PENALTY, penalty * within(MOST_CHANGE, Math.pow(wanted, PENALTY_POWER)));
    for (int n = 0; n < cones.size(); n++) {
      Cone cone = cones.get(n);
      Displacement displacement = displacements.get(n);
      double[] correction = corrections.get(n);
      double[] diagonal = new double[correction.length];
      for (int row = 0; row < diagonal.length; row++) {
        double moved =
            (displacement.multiplier()[row] / meanMultiplier + STILL)
                / (displacement.positive()[row] / meanPositive + STILL);
        correction[row] = Math.pow(correction[row], MEMORY) * Math.pow(moved, ROW_POWER);
        double sizes =
            (cone.multiplier(row) + LEAST_MULTIPLIER) / (cone.positive(row) + LEAST_POSITIVE);
        diagonal[row] =
            Math.pow(
                penalty * within(MOST_ROW, correction[row] * Math.pow(sizes, DIAGONAL_POWER)),
                0.25);
      }
      cone.rescale(diagonal, point);
    }
  }

  /** The mean over all rows. It is kept above zero, since it serves as a divisor. */
  private static double mean(
      List<Displacement> displacements, Function<Displacement, double[]> part) {
    return 1e-30
        + displacements.stream().map(part).flatMapToDouble(Arrays::stream).average().orElse(0);
  }

  /** The nearest number from 1/limit to limit. */
  private static double within(double limit, double value) {
    return Math.max(1 / limit, Math.min(limit, value));
  }
}
