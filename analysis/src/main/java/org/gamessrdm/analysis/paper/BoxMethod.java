package org.gamessrdm.analysis.paper;

import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Pace;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.result.Minimum;

/** The paper's first algorithm: Box's complex method on the diagonal in the energy basis. */
public final class BoxMethod implements Minimiser {
  private static final int MAX_ORBITALS = 5;
  private static final long SEED = 1;

  /** A complex whose energies differ by less than this share of the tolerance moves no further. */
  private static final double COLLAPSED = 1e-3;

  @Override
  public Stopping defaults() {
    return new Stopping(1e-3, 20_000);
  }

  @Override
  public boolean supports(ConditionSet conditions) {
    return conditions == ConditionSet.PAPER;
  }

  private static void requireRoom(int orbitals) {
    if (orbitals > MAX_ORBITALS) {
      throw new TooLargeException(
          "the method box takes up to "
              + MAX_ORBITALS
              + " orbitals, and there are "
              + orbitals
              + "; use --method lagrangian or boundary, or freeze some with --ncore");
    }
  }

  @Override
  public Pace pace(Problem problem) {
    requireRoom(problem.orbitals());
    // With more than two electrons it seldom ends early. Symmetry makes a reflection cheaper.
    return new Pace(
        2.5e3 * Math.pow(problem.orbitals(), 6) * Rates.UNTILED, defaults().iterations());
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    requireRoom(problem.orbitals());
    PaperSet set = PaperSet.of(problem);
    double[] reduced = set.reduced(problem.hamiltonian());
    double bound = lowerBound(set, reduced, stopping.tolerance() / 100);
    BoxComplex complex = new BoxComplex(set, reduced, SEED);
    int reflections = 0;
    while (reflections < stopping.iterations()
        && complex.energy() - bound > stopping.tolerance()
        && complex.spread() > COLLAPSED * stopping.tolerance()) {
      complex.reflect();
      progress.report("reflecting", (double) ++reflections / stopping.iterations());
    }
    double constant = problem.hamiltonian().constant();
    double[] density = complex.density();
    return new Minimum(
        set.matrices(density),
        constant + complex.energy(),
        constant + bound,
        set.violation(density),
        null,
        reflections,
        complex.energy() - bound <= stopping.tolerance());
  }

  /**
   * A stable energy proves nothing, since a complex can stall; so the other algorithm's bound
   * decides.
   */
  private static double lowerBound(PaperSet set, double[] reduced, double tolerance) {
    MultiplierSearch search = new MultiplierSearch(set, reduced);
    search.run(new Stopping(tolerance, new Lagrangian().defaults().iterations()), Progress.NONE);
    return search.bound();
  }
}
