package org.gamessrdm.model;

import java.util.Arrays;

/** The irrep of each active orbital, numbered as in {@link PointGroup}. */
public record OrbitalSymmetry(PointGroup group, int[] irreps) {

  /** No symmetry. */
  public static OrbitalSymmetry none(int orbitals) {
    return new OrbitalSymmetry(PointGroup.C1, new int[orbitals]);
  }

  /** The labels of some of the orbitals. */
  public OrbitalSymmetry among(int[] orbitals) {
    return new OrbitalSymmetry(group, Arrays.stream(orbitals).map(i -> irreps[i]).toArray());
  }

  /** The irrep of a string: the product over its occupied orbitals. */
  public int of(int[] occupied) {
    int product = 0;
    for (int orbital : occupied) {
      product ^= irreps[orbital];
    }
    return product;
  }

  /** Whether every integral that these labels forbid is at most {@code tolerance}. */
  public boolean fits(Hamiltonian hamiltonian, double tolerance) {
    if (irreps.length != hamiltonian.orbitals()) {
      return false;
    }
    int[] broken = {0};
    hamiltonian.forEachAbove(
        tolerance, (i, j, k, l) -> broken[0] |= irreps[i] ^ irreps[j] ^ irreps[k] ^ irreps[l]);
    return broken[0] == 0;
  }
}
