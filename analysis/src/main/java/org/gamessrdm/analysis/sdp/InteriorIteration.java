package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The primal–dual interior-point iteration, with Mehrotra's predictor and corrector (Todd, Toh and
 * Tütüncü, SIAM J. Optim. 8, 769 (1998)). It follows the path M Y = μ from the centre of the set to
 * μ = 0, so the 2-RDM meets the conditions at every iteration.
 */
final class InteriorIteration {
  /** The iterations that it usually takes. */
  static final int USUAL = 18;

  /** The iterations after which only round-off can be in the way. */
  static final int MOST = 100;

  /** The numbers that are held for each element of a block. */
  static final int COPIES = 40;

  /** When the gap has shrunk by this factor, round-off begins to spoil the multipliers. */
  private static final double LATE = 1e-8;

  /** When the gap has shrunk by this factor, nothing more can be gained. */
  private static final double SPENT = 1e-14;

  /** Below this sum of cubed orders, handing blocks to threads costs more than it gains. */
  private static final double THREADS_FROM = 2e5;

  private final FeasibleSet set;
  private final Objective objective;
  private final Workers workers;
  private final List<ScaledBlock> blocks;
  private final SchurComplement schur;
  private final int rows;
  private final double[] step;
  private int iterations;

  InteriorIteration(FeasibleSet set, Objective objective, Workers workers) {
    this.set = set;
    this.objective = objective;
    this.workers = set.cubedOrders() < THREADS_FROM ? new Workers(1) : workers;
    step = new double[set.variables().count()];
    rows = set.blocks().stream().mapToInt(DiagonalBlock::order).sum();
    Kernels kernels = Kernels.forWork(1000 * set.cubedOrders() + 10 * Math.pow(step.length, 3));
    // The first multipliers are in proportion to the objective's slopes.
    double mu = 0.1 * (1e-3 + Arrays.stream(objective.gradient()).map(Math::abs).max().orElse(0));
    blocks = set.blocks().stream().map(block -> new ScaledBlock(block, mu, kernels)).toList();
    schur = new SchurComplement(set, objective, kernels, this.workers);
  }

  /**
   * Goes on until the objective is near its bound or can get no nearer, and gives the best bound.
   */
  DualBound run(Stopping stopping, Progress progress) {
    double first = gap(0, 0);
    DualBound best = new DualBound(Double.NEGATIVE_INFINITY, 0);
    while (true) {
      advance();
      double gap = gap(0, 0);
      boolean last = iterations == Math.min(MOST, stopping.iterations()) || !(gap > SPENT * first);
      if (last || gap <= Math.max(stopping.tolerance(), LATE * first)) {
        DualBound dual =
            DualBound.of(
                set,
                objective,
                step,
                workers.map(blocks.size(), n -> blocks.get(n).multiplier()),
                workers);
        best = dual.bound() > best.bound() ? dual : best;
      }
      if (last || objective.at(step) - best.bound() <= stopping.tolerance()) {
        return best;
      }
      progress.report("minimising", stopping.fraction(gap));
    }
  }

  private void advance() {
    iterations++;
    if (rows == 0) {
      return;
    }
    schur.factorise(workers.map(blocks.size(), n -> blocks.get(n).scaling()));
    double[] force = objective.force(step);
    ScaledBlock.Room predicted = shares(schur.solve(force), false, 1);
    double gap = gap(0, 0);
    double least = Math.min(predicted.primal(), predicted.dual());
    double fall =
        Math.pow(
            Math.max(0, gap(predicted.primal(), predicted.dual())) / gap,
            Math.max(1, 3 * least * least));
    List<SymmetricMatrix> targets =
        workers.map(blocks.size(), n -> blocks.get(n).aim(Math.min(1, fall) * gap / rows));
    for (int n = 0; n < targets.size(); n++) {
      set.blocks().get(n).addGradient(targets.get(n), force);
    }
    double[] change = schur.solve(force);
    ScaledBlock.Room shares = shares(change, true, 0.9 + 0.09 * least);
    workers.forEach(blocks.size(), n -> blocks.get(n).move(shares.primal(), shares.dual()));
    Arrays.setAll(step, n -> step[n] + shares.primal() * change[n]);
  }

  /** How much of a change to take, going at most this fraction of the way to the border. */
  private ScaledBlock.Room shares(double[] change, boolean aimed, double fraction) {
    ScaledBlock.Room room =
        workers.map(blocks.size(), n -> blocks.get(n).propose(change, aimed)).stream()
            .reduce(ScaledBlock.Room::and)
            .orElseThrow();
    double primal = Math.min(1, fraction * room.primal());
    double dual = Math.min(1, fraction * room.dual());
    // With curvature the multipliers must follow the 2-RDM, so both go equally far.
    return objective.isLinear()
        ? new ScaledBlock.Room(primal, dual)
        : new ScaledBlock.Room(Math.min(primal, dual), Math.min(primal, dual));
  }

  /**
   * Σ tr(M Y) after shares of the proposed changes. In the end it is the objective less its bound.
   */
  private double gap(double primal, double dual) {
    return blocks.stream().mapToDouble(block -> block.gap(primal, dual)).sum();
  }

  int iterations() {
    return iterations;
  }

  /** The present 2-RDM less the centre. */
  double[] step() {
    return step;
  }
}
