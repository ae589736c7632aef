package org.gamessrdm.analysis.sdp;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.parallel.Workers;

/**
 * The boundary-point iteration (Povh, Rendl and Wiegele 2006; Mazziotti 2011), with the 2-RDM as
 * the free variable. Each iteration diagonalises one matrix for each block M, to get a positive
 * copy Z of M and a positive multiplier X, and then finds the 2-RDM that minimises the objective
 * plus ½ ‖M − Z − X‖². It has converged when M = Z.
 */
final class BoundaryIteration {
  private static final int DEPTH = 12;

  /** The fewest iterations between two changes of the scaling. */
  private static final int SCALE_EVERY = 10;

  /** The numbers that are held for each element of a block. */
  static final int COPIES = 2 * DEPTH + 24;

  /** Below this sum of cubed orders, handing blocks to threads costs more than it gains. */
  private static final double THREADS_FROM = 5e4;

  private final FeasibleSet set;
  private final Objective objective;
  private final Workers workers;
  private final List<Cone> cones = new ArrayList<>();
  private final double[] point;
  private final double[] residual;
  private final double[] step;
  private final Anderson anderson;
  private final Scaling scaling;
  private NewtonStep newtonStep;
  private double residualBalance = 1;
  private int iterations;
  private int nextScaling = SCALE_EVERY;

  BoundaryIteration(FeasibleSet set, Objective objective, Workers workers) {
    this.set = set;
    this.objective = objective;
    double cubes = set.cubedOrders();
    this.workers = cubes < THREADS_FROM ? new Workers(1) : workers;
    Kernels kernels = Kernels.forWork(1000 * cubes);
    int length = 0;
    for (DiagonalBlock block : set.blocks()) {
      cones.add(new Cone(block, length, kernels));
      length += block.elements();
    }
    point = new double[length];
    residual = new double[length];
    step = new double[set.variables().count()];
    anderson = new Anderson(length, DEPTH);
    scaling = new Scaling(cones);
    newtonStep = newtonStep();
  }

  private NewtonStep newtonStep() {
    GroupMatrix curvature = new GroupMatrix(set.variables());
    cones.forEach(cone -> cone.addCurvature(curvature));
    objective.curvature().forEach(curvature::add);
    return new NewtonStep(set, curvature, workers);
  }

  void advance() {
    if (iterations == nextScaling) {
      // Ever more rarely, since the iteration is only known to converge under a fixed scaling.
      nextScaling += Math.max(SCALE_EVERY, iterations / 20);
      scaling.adjust(point, residualBalance);
      newtonStep = newtonStep();
      anderson.forget();
    } else if (iterations > 0) {
      anderson.advance(point, residual);
    }
    iterations++;
    workers.forEach(cones.size(), n -> cones.get(n).split(point));
    double[] force = objective.force(step);
    cones.forEach(cone -> cone.addForce(force));
    newtonStep.follow(force, step);
    cones.forEach(cone -> cone.take(step, residual));
  }

  /** Tells how many times more the errors of the 2-RDM weigh than those of the multipliers. */
  void residualBalance(double ratio) {
    residualBalance = ratio;
  }

  int iterations() {
    return iterations;
  }

  /** The present 2-RDM less the centre. It meets the equations at every iteration. */
  double[] step() {
    return step;
  }

  /** The length of M − Z, scaled. */
  double residual() {
    return Dot.norm(residual);
  }

  /** The size of the most negative eigenvalue of any block. */
  double violation() {
    return set.violation(step, workers);
  }

  /** What the present multipliers prove of the objective. */
  DualBound bound() {
    return DualBound.of(
        set,
        objective,
        step,
        cones.stream().map(cone -> cone.feasibleMultiplier(residual)).toList(),
        workers);
  }
}
