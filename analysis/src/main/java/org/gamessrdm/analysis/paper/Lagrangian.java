package org.gamessrdm.analysis.paper;

import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Pace;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Minimum;

/** The paper's second algorithm: Eqs. 89 and 90, with the six block traces. */
public final class Lagrangian implements Minimiser {
  /** The arrays that one minimisation holds, each as long as a two-electron operator. */
  private static final int COPIES = 4 * QuasiNewton.MEMORY + 50;

  private static final int USUAL_STEPS = 5000;

  @Override
  public Stopping defaults() {
    return new Stopping(5e-6, 200_000);
  }

  @Override
  public boolean supports(ConditionSet conditions) {
    return conditions == ConditionSet.PAPER;
  }

  private static void requireRoom(int m) {
    Memory.require(
        8 * COPIES * 1.5 * Math.pow(m, 4), "the method lagrangian in " + m + " orbitals");
  }

  @Override
  public Pace pace(Problem problem) {
    int m = problem.orbitals();
    requireRoom(m);
    return new Pace((300 * Math.pow(m, 4) + 1.5 * Math.pow(m, 6)) * Rates.UNTILED, USUAL_STEPS);
  }

  @Override
  public Minimum minimise(Problem problem, Stopping stopping, Workers workers, Progress progress) {
    requireRoom(problem.orbitals());
    PaperSet set = PaperSet.of(problem);
    double[] reduced = set.reduced(problem.hamiltonian());
    MultiplierSearch search = new MultiplierSearch(set, reduced);
    search.run(stopping, progress);
    double[] density = search.density();
    double constant = problem.hamiltonian().constant();
    return new Minimum(
        set.matrices(density),
        constant + Dot.of(reduced, density),
        constant + search.bound(),
        search.error(),
        search.dualError(),
        search.steps(),
        search.uncertainty() <= stopping.tolerance());
  }
}
