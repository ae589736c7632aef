package org.gamessrdm.analysis.sdp;

import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Minimum;

/** Minimises the energy by the boundary-point method, until it meets its own lower bound. */
public final class BoundaryPoint implements Minimiser {
  /** Iterations between two tests of convergence, each of which costs about one iteration. */
  private static final int TEST_EVERY = 10;

  /**
   * The bound keeps the energy from being too high. It can be too low only through a negative
   * eigenvalue, and by less than this many hartree for each unit of that in all our tests.
   */
  private static final double HARTREE_PER_VIOLATION = 30;

  @Override
  public Stopping defaults() {
    return new Stopping(1e-5, 20_000);
  }

  @Override
  public Pace pace(Problem problem) {
    ProblemSize size = ProblemSize.of(Domain.of(problem));
    size.requireRoom(BoundaryIteration.COPIES);
    int usual =
        switch (problem.conditions()) {
          case PAPER, PQ, PQG -> 700;
          case PQGT1 -> 1200;
          case PQGT1T2 -> 4000;
        };
    return new Pace(size.boundarySeconds(), usual);
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    pace(problem); // It refuses what is too large.
    progress.report("setting up the conditions", 0);
    EnergyProgram program = new EnergyProgram(problem, workers);
    BoundaryIteration iteration = new BoundaryIteration(program.set, program.energy, workers);
    double bound = Double.NEGATIVE_INFINITY;
    double done = 0;
    while (true) {
      do {
        iteration.advance();
      } while (iteration.iterations() % TEST_EVERY != 0
          && iteration.iterations() < stopping.iterations());
      DualBound dual = iteration.bound();
      bound = Math.max(bound, dual.bound());
      double energy = program.energy.at(iteration.step());
      double primal = iteration.violation();
      double error = Math.max(Math.abs(energy - bound), HARTREE_PER_VIOLATION * primal);
      boolean converged = error <= stopping.tolerance();
      if (converged || iteration.iterations() == stopping.iterations()) {
        return new Minimum(
            program.set.density(iteration.step()),
            energy,
            bound,
            primal,
            dual.error(),
            iteration.iterations(),
            converged);
      }
      iteration.residualBalance(
          HARTREE_PER_VIOLATION * primal / (Math.abs(energy - dual.bound()) + Double.MIN_NORMAL));
      done = Math.max(done, stopping.fraction(error));
      progress.report("minimising", done);
    }
  }
}
