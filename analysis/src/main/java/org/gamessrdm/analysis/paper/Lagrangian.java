package org.gamessrdm.analysis.paper;

import java.util.List;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.paper.AugmentedLagrangian.Outcome;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Pace;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Minimum;

/**
 * The paper's second algorithm: Eqs. 89 and 90, with the six block traces. They are solved by
 * Powell's method of multipliers, one unconstrained minimisation at a time.
 */
public final class Lagrangian implements Minimiser {
  /** The arrays that one minimisation holds, each as long as a two-electron operator. */
  private static final int COPIES = 4 * QuasiNewton.MEMORY + 50;

  private static final int USUAL_STEPS = 5000;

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

  @Override
  public Stopping defaults() {
    return new Stopping(5e-6, 200_000);
  }

  @Override
  public boolean supports(ConditionSet conditions) {
    return conditions == ConditionSet.PAPER;
  }

  @Override
  public Pace pace(Problem problem) {
    int m = problem.orbitals();
    Memory.require(
        8 * COPIES * 1.5 * Math.pow(m, 4), "the method lagrangian in " + m + " orbitals");
    return new Pace((300 * Math.pow(m, 4) + 1.5 * Math.pow(m, 6)) * Rates.UNTILED, USUAL_STEPS);
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    pace(problem); // It refuses what is too large.
    PaperSet set = new PaperSet(problem);
    double[] reduced = set.reduced(problem.hamiltonian());
    double constant = problem.hamiltonian().constant();
    Outcome last = start(set, reduced);
    double penalty = FIRST_PENALTY;
    double bound = Double.NEGATIVE_INFINITY;
    double done = 0;
    for (int steps = 0; ; ) {
      double error = Math.min(1, last.error());
      AugmentedLagrangian function = new AugmentedLagrangian(set, last, penalty, error / 100);
      double[] point = function.start.clone();
      int allowed = Math.min(stopping.iterations() - steps, MOST_STEPS);
      int taken =
          new QuasiNewton(function::at, function.weights, point).minimise(error / 10, allowed);
      steps += Math.max(1, taken);
      last = function.outcome(point);
      double present = set.lowerBound(reduced, last.hole());
      bound = Math.max(bound, present);
      PairBlocks blocks = set.blocks();
      double[] density = blocks.scaledTo(set.traces(), last.density());
      double energy = Dot.of(reduced, density);
      // The energy may be above the minimum by the gap, or below it by the residuals.
      double uncertainty = Math.max(Math.abs(energy - bound), HARTREE_PER_RESIDUAL * last.error());
      done = Math.max(done, stopping.fraction(uncertainty));
      progress.report("minimizing", done);
      if (!(uncertainty > stopping.tolerance()) || steps >= stopping.iterations()) {
        return new Minimum(
            set.matrices(density),
            constant + energy,
            constant + bound,
            last.error(),
            blocks.negativity(last.particle(), set.traces())
                + blocks.negativity(last.hole(), set.holeTraces()),
            steps,
            uncertainty <= stopping.tolerance());
      }
      // A high penalty meets the constraints sooner, but makes the multipliers harder to find. With
      // stretched bonds the energy is nearly flat, and only a low one lets the steps go far enough.
      double gap = energy - present;
      if (gap > LAGGING * last.error() || (taken == MOST_STEPS && gap > stopping.tolerance())) {
        penalty = Math.max(LEAST_PENALTY, penalty / FACTOR);
      } else if (FACTOR * last.error() > error) {
        penalty = Math.min(MOST_PENALTY, penalty * FACTOR);
      }
    }
  }

  /** The centre of the set, with the first multipliers. */
  private static Outcome start(PaperSet set, double[] reduced) {
    PairBlocks blocks = set.blocks();
    // Eq. 89 gives half of the energy to each of X and Y.
    double[] particle = Multiples.sum(List.of(reduced), 0.5);
    double[] hole = set.preimage(particle);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      // These first multipliers of the six traces leave neither operator a negative eigenvalue.
      blocks.shift(particle, block, -blocks.lowest(particle, block));
      blocks.shift(hole, block, -blocks.lowest(hole, block));
    }
    return new Outcome(
        blocks.centre(set.traces()), blocks.centre(set.holeTraces()), particle, hole, 1, 0);
  }
}
