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

  /** A distance as large as a whole pair of electrons. */
  public static final double FAR = 1;

  private static final int LEAST_PATIENCE = 500;

  /** How well the interior-point method must prove the distance; as a share of it, above 1. */
  private static final double UNCERTAINTY = 1e-6;

  /**
   * How long {@link #to} takes.
   *
   * @throws TooLargeException if the heap is too small
   */
  public static Pace pace(DensityMatrices target, ConditionSet conditions, boolean lowestSpin) {
    ProblemSize size = ProblemSize.of(Domain.around(target, conditions, lowestSpin));
    size.requireRoom(BoundaryIteration.COPIES);
    return new Pace(size.boundarySeconds(), LEAST_PATIENCE);
  }

  /**
   * Finds it. The target's 1-RDM is not used.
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
    Domain domain = Domain.around(target, conditions, lowestSpin);
    ProblemSize size = ProblemSize.of(domain);
    size.requireRoom(BoundaryIteration.COPIES);
    FeasibleSet set = new FeasibleSet(domain, workers);
    Objective objective = Objective.distance(set, target);
    BoundaryIteration iteration = new BoundaryIteration(set, objective, workers);
    // The boundary-point method is quick for noise, but can stall far outside the set. The
    // interior-point method gets its chance once as much work has been done as it needs.
    double ratio = size.interiorSeconds() / size.boundarySeconds();
    int patience =
        size.interiorFits() ? (int) Math.max(LEAST_PATIENCE, InteriorIteration.USUAL * ratio) : -1;
    int others = 0;
    double done = 0;
    do {
      iteration.advance();
      done = Math.max(done, stopping.fraction(iteration.residual()));
      progress.report("projecting", done);
      if (iteration.iterations() == patience && 2L * patience <= stopping.iterations()) {
        double distance = distance(set.density(iteration.step()), target);
        double allowed = UNCERTAINTY * distance * Math.max(1, distance);
        InteriorIteration interior = new InteriorIteration(set, objective, workers);
        int left = stopping.iterations() - patience;
        int most = (int) Math.min(left, left / ratio + 1);
        DualBound dual =
            interior.run(
                new Stopping(Math.max(Double.MIN_NORMAL, allowed / 1000), most), Progress.NONE);
        others = interior.iterations();
        if (objective.at(interior.step()) - dual.bound() <= allowed) {
          DensityMatrices density = set.density(inside(set, interior.step(), workers));
          return new Nearest(density, distance(density, target), patience + others, true);
        }
      }
    } while (iteration.residual() > stopping.tolerance()
        && iteration.iterations() + others < stopping.iterations());
    DensityMatrices density = set.density(inside(set, iteration.step(), workers));
    return new Nearest(
        density,
        distance(density, target),
        iteration.iterations() + others,
        iteration.residual() <= stopping.tolerance());
  }

  /** Shortens the step until no eigenvalue is negative; the lowest one is concave along it. */
  private static double[] inside(FeasibleSet set, double[] step, Workers workers) {
    List<Double> atCentre = set.lowest(new double[step.length], workers);
    List<Double> atEnd = set.lowest(step, workers);
    double share =
        IntStream.range(0, atEnd.size())
            .filter(n -> atEnd.get(n) < 0)
            .mapToDouble(n -> atCentre.get(n) / (atCentre.get(n) - atEnd.get(n)))
            .min()
            .orElse(1);
    return Arrays.stream(step).map(x -> share * x).toArray();
  }

  /** Summed by elements, since the objective's own value loses a short distance to round-off. */
  private static double distance(DensityMatrices a, DensityMatrices b) {
    int m = a.orbitals();
    double sum = 0;
    for (int n = 0; n < m * m * m * m; n++) {
      int i = n % m;
      int j = n / m % m;
      int k = n / m / m % m;
      int l = n / m / m / m;
      sum +=
          Math.pow(a.alphaAlpha(i, j, k, l) - b.alphaAlpha(i, j, k, l), 2) / 4
              + Math.pow(a.betaBeta(i, j, k, l) - b.betaBeta(i, j, k, l), 2) / 4
              + Math.pow(a.alphaBeta(i, j, k, l) - b.alphaBeta(i, j, k, l), 2);
    }
    return Math.sqrt(sum);
  }
}
