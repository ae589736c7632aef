package org.gamessrdm.analysis.paper;

import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.Progress;

/** Solves Eq. 90 by Powell's method of multipliers, one unconstrained minimisation at a time. */
final class MultiplierSearch {
  private static final double FIRST_PENALTY = 10;
  private static final double LEAST_PENALTY = 0.01;
  private static final double MOST_PENALTY = 1e6;

  /** The factor by which the penalty changes, and by which a good update cuts the error. */
  private static final double FACTOR = 4;

  /** The gap, in hartree for a residual of 1, above which the multipliers are what lags. */
  private static final double LAGGING = 3000;

  /** The most that a residual of 1 is taken to lower the energy, in hartree. */
  private static final double HARTREE_PER_RESIDUAL = 100;

  private static final int MOST_STEPS = 300;

  private final PaperSet set;
  private final double[] reduced;
  private AugmentedLagrangian.Outcome last;
  private double penalty = FIRST_PENALTY;
  private double bound = Double.NEGATIVE_INFINITY;
  private int steps;

  MultiplierSearch(PaperSet set, double[] reduced) {
    this.set = set;
    this.reduced = reduced;
    PairBlocks blocks = set.blocks();
    // Eq. 89 gives half of the energy to each of X and Y.
    double[] particle = PairBlocks.towards(blocks.zero(), reduced, 0.5);
    double[] hole = set.preimage(particle);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      // These first multipliers of the six traces leave neither operator a negative eigenvalue.
      blocks.shift(particle, block, -blocks.lowest(particle, block));
      blocks.shift(hole, block, -blocks.lowest(hole, block));
    }
    last =
        new AugmentedLagrangian.Outcome(
            blocks.centre(set.traces()),
            blocks.centre(set.holeTraces()),
            new AugmentedLagrangian.Multipliers(particle, hole),
            1,
            0);
  }

  /** Goes on until the energy is certain to the tolerance, or the steps run out. */
  void run(Stopping stopping, Progress progress) {
    double done = 0;
    while (uncertainty() > stopping.tolerance() && steps < stopping.iterations()) {
      advance(stopping.iterations() - steps, stopping.tolerance());
      done = Math.max(done, stopping.fraction(uncertainty()));
      progress.report("minimizing", done);
    }
  }

  /** Minimises at the present multipliers, in at most so many steps, and updates them. */
  private void advance(int mostSteps, double tolerance) {
    double error = Math.min(1, last.error());
    AugmentedLagrangian function =
        new AugmentedLagrangian(set, last, penalty, error / 100, error / 10);
    double[] point = function.start();
    int taken = QuasiNewton.minimise(function, point, Math.min(mostSteps, MOST_STEPS));
    steps += Math.max(1, taken);
    last = function.outcome(point);
    double present = set.lowerBound(reduced, last.next().hole());
    bound = Math.max(bound, present);
    double gap = Dot.of(reduced, density()) - present;
    // A high penalty meets the constraints sooner, but makes the multipliers harder to find. With
    // stretched bonds the energy is nearly flat, and only a low one lets the steps go far enough.
    if (gap > LAGGING * last.error() || (taken == MOST_STEPS && gap > tolerance)) {
      penalty = Math.max(LEAST_PENALTY, penalty / FACTOR);
    } else if (FACTOR * last.error() > error) {
      penalty = Math.min(MOST_PENALTY, penalty * FACTOR);
    }
  }

  /** X², scaled to its exact traces. */
  double[] density() {
    double[] density = last.density().clone();
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      double trace = set.blocks().trace(density, block);
      set.blocks().scale(density, block, trace == 0 ? 0 : set.traces()[block] / trace);
    }
    return density;
  }

  /** The norm of the residuals of Eq. 90. */
  double error() {
    return last.error();
  }

  /** The best lower bound so far, without the Hamiltonian's constant. */
  double bound() {
    return bound;
  }

  /** The quasi-Newton steps so far. */
  int steps() {
    return steps;
  }

  /** How far the multipliers' eigenvalues reach under zero. */
  double dualError() {
    return set.blocks().negativity(last.next().particle(), set.traces())
        + set.blocks().negativity(last.next().hole(), set.holeTraces());
  }

  /**
   * How far the energy may be from the minimum: above it by the gap, or below it by the residuals.
   */
  double uncertainty() {
    return Math.max(
        Math.abs(Dot.of(reduced, density()) - bound), HARTREE_PER_RESIDUAL * last.error());
  }
}
