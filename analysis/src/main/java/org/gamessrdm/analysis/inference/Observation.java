package org.gamessrdm.analysis.inference;

import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.evidence.CheckKind;

/**
 * One printed number, which is linear in h and γ. The factors are over packed triangles.
 *
 * @param source the check that would compare it, and so is no witness for the fit
 * @param error its standard deviation
 */
public record Observation(
    CheckKind source, double[] ofIntegrals, double[] ofDensity, double value, double error) {
  /** Ours less the printed one. */
  double miss(double[] h, double[] density) {
    return Dot.of(ofIntegrals, h) + Dot.of(ofDensity, density) - value;
  }
}
