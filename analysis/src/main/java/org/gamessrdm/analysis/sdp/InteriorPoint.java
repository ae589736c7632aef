package org.gamessrdm.analysis.sdp;

import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Minimum;

/**
 * Minimises the energy by an interior-point method. It takes some twenty iterations whatever the
 * problem, but each solves equations over all variables, so it suits few orbitals.
 */
public final class InteriorPoint implements Minimiser {
  /**
   * The energy comes down from above, so it is taken well within the tolerance; that costs one
   * step.
   */
  private static final double AIM = 0.25;

  /** Nobody limits the iterations to save less time than this. */
  private static final double BRIEF_SECONDS = 5;

  @Override
  public Stopping defaults() {
    return new BoundaryPoint().defaults();
  }

  /**
   * Whether it has room, and is expected to end before the boundary-point method would. A low limit
   * on the iterations is meant to keep a large problem short, so that counts too.
   */
  public static boolean suits(Problem problem, Stopping stopping) {
    if (!ProblemSize.of(Domain.of(problem)).interiorFits()) {
      return false;
    }
    Stopping unlimited = new InteriorPoint().defaults();
    double own = new InteriorPoint().pace(problem).usualSeconds(unlimited);
    Pace other = new BoundaryPoint().pace(problem);
    return own < other.usualSeconds(own < BRIEF_SECONDS ? unlimited : stopping);
  }

  @Override
  public Pace pace(Problem problem) {
    ProblemSize size = ProblemSize.of(Domain.of(problem));
    size.requireInteriorRoom();
    return new Pace(size.interiorSeconds(), InteriorIteration.USUAL, InteriorIteration.MOST);
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    pace(problem); // It refuses what is too large.
    progress.report("setting up the conditions", 0);
    EnergyProgram program = new EnergyProgram(problem, workers);
    InteriorIteration iteration = new InteriorIteration(program.set, program.energy, workers);
    DualBound dual =
        iteration.run(new Stopping(stopping.tolerance() * AIM, stopping.iterations()), progress);
    double violation = program.set.violation(iteration.step(), workers);
    double energy = program.energy.at(iteration.step());
    return new Minimum(
        program.set.density(iteration.step()),
        energy,
        dual.bound(),
        violation,
        dual.error(),
        iteration.iterations(),
        Math.max(energy - dual.bound(), violation) <= stopping.tolerance());
  }
}
