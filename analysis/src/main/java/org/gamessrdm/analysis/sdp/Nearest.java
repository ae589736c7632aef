package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;

/**
 * The 2-RDM that meets a set of conditions and lies nearest a given one, in the Frobenius norm of
 * the αα, ββ and αβ blocks.
 *
 * @param density meets the conditions to round-off, even if the search did not converge
 * @param distance from the given one
 */
public record Nearest(DensityMatrices density, double distance, int iterations, boolean converged) {
  public static final Stopping DEFAULTS = new Stopping(1e-8, 20_000);

  /**
   * Finds it. The target's 1-RDM is not used, and no spatial symmetry is assumed.
   *
   * @param lowestSpin whether to ask for ⟨S²⟩ = S(S + 1) with S = |M| as well
   * @throws TooLargeException before any work, if the heap is too small
   */
  public static Nearest to(
      DensityMatrices target,
      ConditionSet conditions,
      boolean lowestSpin,
      Stopping stopping,
      Workers workers,
      Progress progress) {
    Domain domain =
        new Domain(
            target.alphaElectrons(),
            target.betaElectrons(),
            conditions,
            new int[target.orbitals()],
            lowestSpin ? Domain.Spin.LOWEST : Domain.Spin.FREE);
    domain.requireRoom(BoundaryIteration.COPIES);
    FeasibleSet set = new FeasibleSet(domain, workers);
    Objective objective = Objective.distance(set, target);
    BoundaryIteration iteration = new BoundaryIteration(set, objective, workers);
    List<Double> atCentre = iteration.lowest();
    double done = 0;
    do {
      iteration.advance();
      done = Math.max(done, stopping.fraction(iteration.residual()));
      progress.report("projecting", done);
    } while (iteration.residual() > stopping.tolerance()
        && iteration.iterations() < stopping.iterations());
    double[] step = inside(iteration, atCentre);
    return new Nearest(
        set.density(step),
        distance(objective, step),
        iteration.iterations(),
        iteration.residual() <= stopping.tolerance());
  }

  /** Shortens the step until no eigenvalue is negative; the lowest one is concave along it. */
  private static double[] inside(BoundaryIteration iteration, List<Double> atCentre) {
    double[] step = iteration.step();
    List<Double> atEnd = iteration.lowest();
    double share =
        IntStream.range(0, atEnd.size())
            .filter(n -> atEnd.get(n) < 0)
            .mapToDouble(n -> atCentre.get(n) / (atCentre.get(n) - atEnd.get(n)))
            .min()
            .orElse(1);
    return Arrays.stream(step).map(x -> share * x).toArray();
  }

  /** Summed by elements, since the objective's own value loses a short distance to round-off. */
  private static double distance(Objective objective, double[] step) {
    double sum = 0;
    for (int n = 0; n < step.length; n++) {
      double weight = objective.curvature()[n];
      sum += weight == 0 ? 0 : weight * Math.pow(step[n] + objective.gradient()[n] / weight, 2);
    }
    return Math.sqrt(sum);
  }
}
