package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.jspecify.annotations.Nullable;

/**
 * The Hamiltonian of p ≥ 2 electrons as a pure two-electron operator: each pair of electrons
 * carries 1/(p − 1) of their one-electron energy (Eq. 72).
 */
final class PairIntegrals {
  private final int orbitals;
  private final double[] twoElectron;
  private final double[] share;
  private final double[] unit;
  private final int[] columns;

  /** Made when first used, since a restricted space may need few of them. */
  private final AtomicReferenceArray<double @Nullable []> sameSpinRows;

  private final AtomicReferenceArray<double @Nullable []> coulombRows;

  PairIntegrals(Hamiltonian hamiltonian, int electrons, int[] columns) {
    this.columns = columns;
    orbitals = hamiltonian.orbitals();
    twoElectron = hamiltonian.twoElectron();
    share = hamiltonian.oneElectron().clone();
    unit = new double[share.length];
    for (int n = 0; n < share.length; n++) {
      share[n] /= electrons - 1;
    }
    for (int i = 0; i < orbitals; i++) {
      unit[Combinatorics.triangle(i, i)] = 1;
    }
    coulombRows = new AtomicReferenceArray<>(share.length);
    sameSpinRows = new AtomicReferenceArray<>(DensityMatrices.sameSpinPairs(orbitals));
  }

  /** (ik|jl), from triangle(i,k) and triangle(j,l). */
  double coulomb(int ik, int jl) {
    return twoElectron[Combinatorics.triangle(ik, jl)]
        + share[ik] * unit[jl]
        + unit[ik] * share[jl];
  }

  /**
   * Gathers (ik|jl) for all the pairs jl of {@code columns}, which lie scattered in the
   * Hamiltonian.
   */
  double[] coulomb(int ik) {
    double[] row = coulombRows.get(ik);
    if (row == null) {
      row = new double[columns.length];
      Arrays.setAll(row, n -> coulomb(ik, columns[n]));
      coulombRows.set(ik, row);
    }
    return row;
  }

  /**
   * ⟨ij||kl⟩ for one pair i &lt; j and all pairs k &lt; l, numbered by {@link
   * DensityMatrices#sameSpinPair}.
   */
  double[] sameSpin(int pair) {
    double[] row = sameSpinRows.get(pair);
    if (row == null) {
      row = sameSpinRow(pair);
      sameSpinRows.set(pair, row);
    }
    return row;
  }

  private double[] sameSpinRow(int pair) {
    int j = 1;
    while (DensityMatrices.sameSpinPairs(j + 1) <= pair) {
      j++;
    }
    int i = pair - DensityMatrices.sameSpinPairs(j);
    double[] row = new double[sameSpinRows.length()];
    for (int l = 1; l < orbitals; l++) {
      for (int k = 0; k < l; k++) {
        row[DensityMatrices.sameSpinPair(k, l)] =
            coulomb(Combinatorics.triangle(i, k), Combinatorics.triangle(j, l))
                - coulomb(Combinatorics.triangle(i, l), Combinatorics.triangle(j, k));
      }
    }
    return row;
  }
}
