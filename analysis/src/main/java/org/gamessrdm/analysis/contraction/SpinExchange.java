package org.gamessrdm.analysis.contraction;

import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;

/**
 * The symmetry c(B,A) = ±c(A,B) of a state with M = 0. It makes the ββ block equal the αα block,
 * and Γαβ(i,j;k,l) = Γαβ(j,i;l,k), which halves the contraction.
 */
final class SpinExchange {
  /** The share of a vector's length that may break the symmetry, which is its round-off. */
  private static final double ROUND_OFF = 1e-14;

  private SpinExchange() {}

  /** Whether a vector has it, given its {@link CiVector#weight}. */
  static boolean holdsFor(CiVector vector, double weight) {
    if (!vector.alpha().hasSameStrings(vector.beta())) {
      return false;
    }
    int[] rowStart = vector.rowStart();
    int[] betaIndex = vector.betaIndex();
    double[] c = vector.coefficients();
    int[] next = rowStart.clone();
    double allowed = ROUND_OFF * ROUND_OFF * weight;
    double notEven = 0;
    double notOdd = 0;
    for (int a = 0; a + 1 < rowStart.length; a++) {
      for (int at = rowStart[a]; at < rowStart[a + 1]; at++) {
        int mirror = next[betaIndex[at]]++;
        if (mirror == rowStart[betaIndex[at] + 1] || betaIndex[mirror] != a) {
          return false;
        }
        notEven += (c[at] - c[mirror]) * (c[at] - c[mirror]);
        notOdd += (c[at] + c[mirror]) * (c[at] + c[mirror]);
      }
      if (notEven > allowed && notOdd > allowed) {
        return false;
      }
    }
    return true;
  }

  /** Adds Γ(j,i;l,k) to each Γ(i,j;k,l) of a packed αβ block. */
  static void addMirrorImage(double[] block, int orbitals) {
    int[] mirrors = new int[orbitals * orbitals];
    for (int i = 0; i < orbitals; i++) {
      for (int j = 0; j < orbitals; j++) {
        mirrors[DensityMatrices.oppositeSpinPair(orbitals, i, j)] =
            DensityMatrices.oppositeSpinPair(orbitals, j, i);
      }
    }
    for (int p = 0, at = 0; p < mirrors.length; p++) {
      for (int q = 0; q <= p; q++, at++) {
        int mirror = Combinatorics.triangle(mirrors[p], mirrors[q]);
        if (mirror >= at) {
          block[at] += block[mirror];
          block[mirror] = block[at];
        }
      }
    }
  }
}
