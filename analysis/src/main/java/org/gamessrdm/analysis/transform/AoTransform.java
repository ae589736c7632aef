package org.gamessrdm.analysis.transform;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.AoIntegrals;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;

/** Takes stored AO integrals to molecular orbitals, one pair of indices at a time. */
public final class AoTransform {
  private final int functions;
  private final int orbitals;

  /** Element [μ][p] is the coefficient of atomic orbital μ in orbital p. */
  private final double[][] coefficients;

  private AoTransform(OrbitalSet set, int orbitals) {
    this.functions = set.functions();
    this.orbitals = orbitals;
    coefficients = Matrix.of(set, 0, orbitals).transposed().toRows();
  }

  /**
   * The Hamiltonian over the first orbitals of a set, as many as {@code symmetry} has. Integrals
   * that symmetry forbids are left zero. In an Abelian group that equals averaging over the group,
   * which makes a symmetry-reduced AO list whole.
   */
  public static Hamiltonian toOrbitals(
      AoIntegrals ao, OrbitalSet set, OrbitalSymmetry symmetry, double constant, Workers workers) {
    int[] irreps = symmetry.irreps();
    int count = irreps.length;
    AoTransform transform = new AoTransform(set, count);
    int aoPairs = ao.oneElectron().length;
    int pairs = Combinatorics.triangle(count, 0);
    Memory.require(
        8 * (ao.twoElectron().length + (aoPairs + pairs / 2.0) * pairs),
        "transforming the integrals over " + ao.functions() + " atomic orbitals");
    int[] pairIrrep = new int[pairs];
    for (int p = 0; p < count; p++) {
      for (int q = 0; q <= p; q++) {
        pairIrrep[Combinatorics.triangle(p, q)] = irreps[p] ^ irreps[q];
      }
    }
    double[][] half = new double[aoPairs][];
    workers.forEach(
        aoPairs,
        ij -> {
          double[] row = new double[aoPairs];
          Arrays.setAll(row, kl -> ao.twoElectron()[Combinatorics.triangle(ij, kl)]);
          half[ij] = transform.apply(row);
        });
    double[] two = Hamiltonian.newTwoElectron(count);
    workers.forEach(
        pairs,
        pq -> {
          double[] column = new double[aoPairs];
          Arrays.setAll(column, ij -> half[ij][pq]);
          double[] row = transform.apply(column);
          for (int rs = 0; rs <= pq; rs++) {
            two[Combinatorics.triangle(pq, rs)] = pairIrrep[pq] == pairIrrep[rs] ? row[rs] : 0;
          }
        });
    double[] one = transform.apply(ao.oneElectron());
    Arrays.setAll(one, pq -> pairIrrep[pq] == 0 ? one[pq] : 0);
    return new Hamiltonian(count, constant, one, two);
  }

  /** A Hamiltonian over new orbitals, which are given one after another in terms of its own. */
  public static Hamiltonian rotated(Hamiltonian hamiltonian, double[] orbitals, Workers workers) {
    int m = hamiltonian.orbitals();
    return toOrbitals(
        new AoIntegrals(m, hamiltonian.oneElectron(), hamiltonian.twoElectron()),
        new OrbitalSet("", OrbitalSet.Kind.OTHER, m, orbitals, List.of()),
        OrbitalSymmetry.none(m),
        hamiltonian.constant(),
        workers);
  }

  /** CᵀMC, for a symmetric M; both are packed triangles. */
  private double[] apply(double[] matrix) {
    double[][] right = new double[functions][orbitals];
    for (int mu = 0, at = 0; mu < functions; mu++) {
      for (int nu = 0; nu <= mu; nu++) {
        double value = matrix[at++];
        addTo(right[mu], value, coefficients[nu], orbitals);
        addTo(right[nu], nu == mu ? 0 : value, coefficients[mu], orbitals);
      }
    }
    double[] result = new double[Combinatorics.triangle(orbitals, 0)];
    double[] row = new double[orbitals];
    for (int p = 0; p < orbitals; p++) {
      Arrays.fill(row, 0);
      for (int mu = 0; mu < functions; mu++) {
        addTo(row, coefficients[mu][p], right[mu], p + 1);
      }
      System.arraycopy(row, 0, result, Combinatorics.triangle(p, 0), p + 1);
    }
    return result;
  }

  private static void addTo(double[] sum, double factor, double[] term, int length) {
    if (factor != 0) {
      for (int i = 0; i < length; i++) {
        sum[i] += factor * term[i];
      }
    }
  }
}
