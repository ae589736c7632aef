package org.gamessrdm.analysis.representability;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.result.Spectra;

/**
 * Unnormalised eigenvalues over the stored orbitals, for electrons or for holes. Orbitals that are
 * always full or always empty add eigenvalues that follow from these with no more diagonalising.
 *
 * @param alpha of the one-particle α matrix
 * @param beta of the one-particle β matrix
 * @param pairs of the three two-particle blocks
 */
record StoredSpectra(double[] alpha, double[] beta, Spectra pairs) {
  /**
   * The normalised spectra over all orbitals. A particle in a full orbital pairs with another such
   * (eigenvalue 1) or with a natural orbital (its occupation); a pair with an empty orbital gives
   * 0.
   *
   * @param full how many of the orbitals that are not stored hold two particles
   */
  Spectra over(ParticleCounts all, int full) {
    int sameSpin = DensityMatrices.sameSpinPairs(all.orbitals());
    int fullPairs = DensityMatrices.sameSpinPairs(full);
    return new Spectra(
        padded(all, sameSpin, pairs.alphaAlpha(), fullPairs, full, List.of(alpha)),
        padded(all, sameSpin, pairs.betaBeta(), fullPairs, full, List.of(beta)),
        padded(
            all,
            all.orbitals() * all.orbitals(),
            pairs.alphaBeta(),
            full * full,
            full,
            List.of(alpha, beta)));
  }

  private static double[] padded(
      ParticleCounts all, int order, double[] stored, int ones, int full, List<double[]> partners) {
    double[] values = Arrays.copyOf(stored, Memory.doubles(order, "the list of eigenvalues"));
    int at = stored.length + ones;
    Arrays.fill(values, stored.length, at, 1);
    for (double[] occupations : partners) {
      for (double occupation : occupations) {
        Arrays.fill(values, at, at + full, occupation);
        at += full;
      }
    }
    double norm = all.pairs();
    for (int n = 0; n < order; n++) {
      values[n] = values[n] / norm + 0.0; // Adding zero turns −0.0 into 0.0.
    }
    Arrays.sort(values);
    return values;
  }
}
