package org.gamessrdm.model.dataset;

import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.evidence.Tolerances;

/**
 * A CI vector and how good it is.
 *
 * @param source where it came from, in words
 * @param error estimated length of the vector of coefficient errors, from printed digits and
 *     convergence. It counts missing determinants only in a vector that passes for whole
 */
public record Wavefunction(CiVector vector, String source, Quality quality, double error) {
  /** How much of its state a vector holds. */
  public enum Quality {
    /** Part of the state is missing. */
    TRUNCATED,
    /** Whole, but with so few digits that solving the CI again gives a better one. */
    LOW_PRECISION,
    PRECISE;

    /** The quality of a whole vector, read from a file, with this error. */
    public static Quality ofWhole(double error) {
      return error > Tolerances.LOW_PRECISION ? LOW_PRECISION : PRECISE;
    }
  }

  /** Whether no part of the state is missing. */
  public boolean isWhole() {
    return quality != Quality.TRUNCATED;
  }

  /** This wavefunction with its vector expressed in another way. */
  public Wavefunction with(CiVector other) {
    return new Wavefunction(other, source, quality, error);
  }
}
