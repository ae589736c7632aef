package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import org.gamessrdm.model.Memory;

/**
 * Decides which of the approximate roots of a sector are followed, and how far each is converged.
 *
 * <p>The wanted roots are converged fully. Spare roots above them are converged only until they are
 * ruled out: a vector with energy θ and residual r has no more than (r / (θ − E))² of its weight in
 * roots below E. Roots that crowd just above the wanted ones, as the spin states of separated atoms
 * do, are all followed, since no residual tells them apart while some are missing.
 */
final class Window {
  /** The r / (θ − E) that rules out the lowest spare root, and that for the others. */
  private static final double FIRST_SPARE = 0.1;

  private static final double OTHER_SPARES = 0.3;

  /** The tighter limit above a cluster, whose missing members the first vectors hold little of. */
  private static final double ABOVE_CLUSTER = 0.002;

  /** The width of a cluster in hartree, at first and at most. It widens if convergence is slow. */
  private static final double NARROWEST = 1e-3;

  private static final double WIDEST = 0.05;
  private static final int PATIENCE = 50;
  private static final double ITERATIONS_TO_DOUBLE = 15;

  /** Bounds the work of an iteration over a cluster: its members squared times their length. */
  private static final double MOST_WORK = 2e9;

  private final Plan plan;
  private final Request request;
  private final double[] known;
  private final int most;
  private int followed;
  private int wanted;
  private int near;
  private int nearAtRenewal;
  private double ceiling;
  private boolean cluster;
  private boolean overflows;

  /** For vectors of this length, given the energies of the roots that other sectors have. */
  Window(Plan plan, Request request, double[] known, int length) {
    this.plan = plan;
    this.request = request;
    this.known = known;
    int limit =
        (int) Math.min(length, Math.max(2 * plan.followed() + 12, Math.sqrt(MOST_WORK / length)));
    while (limit > plan.followed()
        && !Memory.fits(8.0 * length * (2 * plan.capacity(limit) + 2 * limit + 16))) {
      limit--;
    }
    most = Math.max(limit, plan.followed());
    followed = Plan.withSpares(Math.max(0, plan.roots() - known.length));
  }

  /** Takes account of the ascending energies of the approximate roots. */
  void update(double[] energies, int iteration) {
    double[] all = Arrays.copyOf(known, known.length + energies.length);
    System.arraycopy(energies, 0, all, known.length, energies.length);
    Arrays.sort(all);
    double last = request.last(all);
    int asked = Math.min(request.countAsked(all), countUpTo(energies, last));
    ceiling = last + request.degeneracy();
    double doublings = Math.max(0, iteration - PATIENCE) / ITERATIONS_TO_DOUBLE;
    near = countUpTo(energies, ceiling + Math.min(WIDEST, NARROWEST * Math.pow(2, doublings)));
    int below = countUpTo(all, last - NARROWEST);
    cluster |=
        near >= asked + 2
            || (near > countUpTo(energies, last - NARROWEST)
                && countUpTo(all, ceiling + NARROWEST) >= below + 3);
    followed = Math.min(most, Math.max(followed, Plan.withSpares(near) + (near - asked) / 4));
    int level = countUpTo(energies, ceiling);
    overflows |= level >= most;
    wanted = overflows ? asked : level;
  }

  private static int countUpTo(double[] energies, double limit) {
    int count = 0;
    while (count < energies.length && energies[count] <= limit) {
      count++;
    }
    return count;
  }

  /** The residual at which approximate root k, of this energy, needs no more work. */
  double goal(int k, double energy) {
    if (k < wanted) {
      return plan.tolerance();
    } else if (overflows) {
      return NARROWEST;
    }
    double ratio =
        cluster && (k == near || k == near + 1)
            ? ABOVE_CLUSTER
            : k == wanted || cluster ? FIRST_SPARE : OTHER_SPARES;
    return Math.max(plan.tolerance(), ratio * (energy - ceiling));
  }

  /**
   * Whether it is time to replace all vectors above a cluster with new ones. Spare roots that have
   * been ruled out hold no more of it, so it is whole only when new ones add nothing to it.
   */
  boolean renewsSpares(double[] energies, double[] residuals) {
    boolean due =
        cluster && near > nearAtRenewal && near < followed && residuals.length == followed;
    for (int k = near; due && k < Math.min(followed, energies.length); k++) {
      due = residuals[k] <= goal(k, energies[k]);
    }
    nearAtRenewal = due ? near : nearAtRenewal;
    return due;
  }

  /** How many roots are wanted or lie close above those. */
  int near() {
    return near;
  }

  int wanted() {
    return wanted;
  }

  int followed() {
    return followed;
  }

  int capacity() {
    return plan.capacity(followed);
  }

  double tolerance() {
    return plan.tolerance();
  }

  /** Whether several roots have come close above the wanted ones. */
  boolean isInCluster() {
    return cluster;
  }
}
