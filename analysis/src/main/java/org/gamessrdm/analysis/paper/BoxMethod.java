package org.gamessrdm.analysis.paper;

import static java.util.Objects.requireNonNull;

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

  @Override
  public Pace pace(Problem problem) {
    int orbitals = problem.orbitals();
    if (orbitals > MAX_ORBITALS) {
      throw new TooLargeException(
          "the method box takes up to "
              + MAX_ORBITALS
              + " orbitals, and there are "
              + orbitals
              + "; use --method lagrangian or boundary, or freeze some with --ncore");
    }
    // With more than two electrons it seldom ends early. Symmetry makes a reflection cheaper.
    return new Pace(2.5e3 * Math.pow(orbitals, 6) * Rates.UNTILED, defaults().iterations());
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    pace(problem); // It refuses what is too large.
    // A stable energy proves nothing, since a complex can stall; so the other algorithm's bound
    // decides.
    Lagrangian other = new Lagrangian();
    Stopping closely = new Stopping(stopping.tolerance() / 100, other.defaults().iterations());
    double bound =
        requireNonNull(other.minimise(problem, closely, workers, Progress.NONE).lowerBound());
    double constant = problem.hamiltonian().constant();
    PaperSet set = new PaperSet(problem);
    BoxComplex complex = new BoxComplex(set, set.reduced(problem.hamiltonian()), SEED);
    int reflections = 0;
    while (reflections < stopping.iterations()
        && constant + complex.energy() - bound > stopping.tolerance()
        && complex.spread() > COLLAPSED * stopping.tolerance()) {
      complex.reflect();
      progress.report("reflecting", (double) ++reflections / stopping.iterations());
    }
    double[] density = complex.density();
    return new Minimum(
        set.matrices(density),
        constant + complex.energy(),
        bound,
        set.violation(density),
        null,
        reflections,
        constant + complex.energy() - bound <= stopping.tolerance());
  }
}
