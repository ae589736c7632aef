package org.gamessrdm.analysis.gaussian;

/**
 * The product of two primitive Gaussians, as a sum of Hermite Gaussians about one point.
 *
 * @param width one over their exponent; 0 for a point charge
 * @param coefficients one for each term of the {@link PairClass}
 * @param bound times another primitive pair's, no less than what their repulsion adds to any result
 */
record PrimitivePair(double width, double[] centre, double[] coefficients, double bound) {}
