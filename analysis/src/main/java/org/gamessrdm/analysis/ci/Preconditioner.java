package org.gamessrdm.analysis.ci;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.gamessrdm.analysis.linalg.Multiples;

/**
 * A cheap likeness of H, which gives the first vectors and their corrections: exact over the lowest
 * determinants, and diagonal elsewhere.
 */
record Preconditioner(
    Configurations configurations, ModelSpace model, OptionalInt twiceSpin, Vectors vectors) {
  /** The least energy denominator, in hartree. */
  private static final double LEAST_GAP = 0.03;

  /** The weight of a short guess in the first vectors from which it would add nothing to them. */
  private static final double FORESEEN = 0.95;

  /** Turns a residual into its correction, |H₀ − energy|⁻¹ r. */
  void correct(double[] residual, double energy) {
    int[] inside = model.determinants();
    double[] exact = new double[inside.length];
    for (ModelSpace.State state : model.states()) {
      Multiples.add(
          overlap(state, residual) / gap(state.energy(), energy), state.coefficients(), exact);
    }
    double[] diagonal = configurations.energies();
    vectors.forEachStretch((from, to) -> divide(residual, diagonal, energy, from, to));
    for (int n = 0; n < inside.length; n++) {
      residual[inside[n]] = exact[n];
    }
  }

  private double overlap(ModelSpace.State state, double[] vector) {
    double overlap = 0;
    for (int n = 0; n < model.determinants().length; n++) {
      overlap += state.coefficients()[n] * vector[model.determinants()[n]];
    }
    return overlap;
  }

  /** Whether a unit vector is no better than so many of the model's states, as a few rows are. */
  boolean foresees(double[] guess, int states) {
    double weight =
        model.ofSpin(twiceSpin).stream()
            .limit(states)
            .mapToDouble(state -> Math.pow(overlap(state, guess), 2))
            .sum();
    int terms = 0;
    for (double coefficient : guess) {
      terms += coefficient == 0 ? 0 : 1;
    }
    return weight > FORESEEN && terms <= model.determinants().length;
  }

  private static void divide(
      double[] residual, double[] diagonal, double energy, int from, int to) {
    for (int n = from; n < to; n++) {
      residual[n] /= gap(diagonal[n], energy);
    }
  }

  private static double gap(double level, double energy) {
    return Math.max(LEAST_GAP, Math.abs(level - energy));
  }

  /**
   * State k of the model, if it has so many, plus seeded noise of this length. The noise gives
   * every symmetry a share, so that a root cannot converge while a lower one is missed. It is
   * damped twice, so that low states prevail in it.
   */
  double[] firstVector(int k, int seed, double noise) {
    double[] c = vectors.take();
    randomise(c, new SplittableRandom(seed));
    double below = model.states().get(0).energy() - 0.2;
    correct(c, below);
    correct(c, below);
    List<ModelSpace.State> states = model.ofSpin(twiceSpin);
    Multiples.scale(c, (k < states.size() ? noise : 1) / vectors.norm(c), c);
    for (int n = 0; k < states.size() && n < model.determinants().length; n++) {
      c[model.determinants()[n]] += states.get(k).coefficients()[n];
    }
    Multiples.scale(c, 1 / vectors.norm(c), c);
    return c;
  }

  private static void randomise(double[] c, SplittableRandom random) {
    for (int n = 0; n < c.length; n++) {
      c[n] = random.nextDouble() - 0.5;
    }
  }
}
