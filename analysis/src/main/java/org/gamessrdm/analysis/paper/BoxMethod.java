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

  /** A complex has collapsed when its spread of energies has shrunk by this factor. */
  private static final double COLLAPSED = 0.02;

  /** One complex takes at most so many reflections a vertex. */
  private static final int MOST_REFLECTIONS = 20;

  /** The largest share of the way to a random determinant at which a restart puts a vertex. */
  private static final double WIDEST = 0.5;

  /** Below this share, the restarts begin again at the widest. */
  private static final double NARROWEST = 1e-4;

  @Override
  public Stopping defaults() {
    return new Stopping(1e-3, 5000);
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
    // With more than two electrons it uses all its reflections.
    return new Pace(5e4 * Math.pow(problem.orbitals(), 4) * Rates.UNTILED, defaults().iterations());
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    requireRoom(problem.orbitals());
    PaperSet set = PaperSet.of(problem);
    double[] reduced = set.reduced(problem.hamiltonian());
    double bound = lowerBound(set, reduced, stopping.tolerance() / 100);
    BoxComplex complex = new BoxComplex(set, reduced, SEED);
    int reflections = 0;
    double share = WIDEST;
    while (true) {
      double before = complex.energy();
      double spread = complex.spread();
      long last =
          Math.min(stopping.iterations(), reflections + (long) MOST_REFLECTIONS * complex.size());
      do {
        complex.reflect();
        progress.report("reflecting", (double) ++reflections / stopping.iterations());
      } while (reflections < last && complex.spread() > COLLAPSED * spread);
      if (reflections == stopping.iterations()
          || complex.energy() - bound <= stopping.tolerance()) {
        break;
      }
      // Vertices on the border make a complex shrink long before it reaches the minimum.
      share = Math.max(share / 1.3, 2 * (before - complex.energy()));
      share = share < NARROWEST ? WIDEST : Math.min(WIDEST, share);
      complex.restart(share);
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
