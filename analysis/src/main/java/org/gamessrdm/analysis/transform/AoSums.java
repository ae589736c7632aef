package org.gamessrdm.analysis.transform;

import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.OrbitalSet;

/**
 * The {@link DiagonalSums} of the first orbitals of a set, from one pass over AO integrals. They
 * depend only on P = Σ_i C_i C_iᵀ, so nothing is transformed or stored, and a symmetry-reduced list
 * serves as it is when P is totally symmetric.
 */
public final class AoSums {
  private final double[][] density;
  private double coulomb;
  private double exchange;

  public AoSums(OrbitalSet set, int orbitals) {
    Matrix rows = Matrix.of(set, 0, orbitals);
    density = rows.transposed().times(rows).toRows();
  }

  /** Counts (ij|kl) with all its permutations. */
  public void add(int i, int j, int k, int l, double value) {
    boolean samePair = Combinatorics.triangle(i, j) == Combinatorics.triangle(k, l);
    double weighted = value * (i == j ? 1 : 2) * (k == l ? 1 : 2) * (samePair ? 1 : 2);
    coulomb += weighted * density[i][j] * density[k][l];
    exchange += weighted * (density[i][k] * density[j][l] + density[i][l] * density[j][k]) / 2;
  }

  /** The sums, given the bare-nucleus Hamiltonian as a packed triangle. */
  public DiagonalSums sums(double constant, double[] oneElectron) {
    double trace = 0;
    for (int mu = 0; mu < density.length; mu++) {
      for (int nu = 0; nu < density.length; nu++) {
        trace += density[mu][nu] * oneElectron[Combinatorics.triangle(mu, nu)];
      }
    }
    return new DiagonalSums(constant, trace, coulomb, exchange);
  }
}
