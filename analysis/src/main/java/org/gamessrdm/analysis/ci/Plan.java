package org.gamessrdm.analysis.ci;

/**
 * The sizes and the goal of one solution. They depend only on the problem, so that its result does
 * too.
 *
 * @param large whether the memory for a vector, and the passes over it, count for more than a few
 *     products
 * @param modelSize the most determinants that are diagonalised exactly
 * @param tolerance the residual at which a root is converged
 */
record Plan(int roots, boolean large, int modelSize, double tolerance) {
  /** The roots that are followed for so many that are needed. */
  static int withSpares(int needed) {
    return needed + 2 + needed / 5;
  }

  static Plan of(double determinants, int wanted) {
    int roots = (int) Math.min(Math.min(wanted, 1 << 20), determinants);
    boolean large = determinants > 1e5;
    int modelSize =
        Math.max((int) Math.min(380, 50 + Math.sqrt(determinants) / 6), 5 * withSpares(roots));
    return new Plan(
        roots,
        large,
        determinants <= 2 * modelSize ? 2 * modelSize : modelSize,
        determinants > 5e6 ? 1e-6 : determinants > 1e6 ? 1e-7 : 1e-9);
  }

  /** The order of the model, whose members may each stand for two determinants. */
  int modelSize(boolean halved) {
    return halved ? modelSize / 2 : modelSize;
  }

  /** The roots that are followed, unless others lie close to them. */
  int followed() {
    return withSpares(roots);
  }

  /** The most vectors in Davidson's subspace while it follows so many roots. */
  int capacity(int followed) {
    return large || followed > 40 ? 3 * followed + 5 : 4 * followed + 12;
  }
}
