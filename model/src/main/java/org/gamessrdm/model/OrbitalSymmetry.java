package org.gamessrdm.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The irrep of each active orbital, numbered as in {@link PointGroup}. */
public record OrbitalSymmetry(PointGroup group, int[] irreps) {

  /** No symmetry. */
  public static OrbitalSymmetry none(int orbitals) {
    return new OrbitalSymmetry(PointGroup.C1, new int[orbitals]);
  }

  /** From the first labels of a list; null if there are too few, or one is not the group's. */
  public static @Nullable OrbitalSymmetry labelled(
      PointGroup group, List<String> labels, int orbitals) {
    int[] irreps = labels.stream().limit(orbitals).mapToInt(group::irrep).toArray();
    return irreps.length == orbitals && Arrays.stream(irreps).allMatch(irrep -> irrep >= 0)
        ? new OrbitalSymmetry(group, irreps)
        : null;
  }

  /** The label of each orbital's irrep, such as B2. */
  public List<String> labels() {
    return Arrays.stream(irreps).mapToObj(group.labels()::get).toList();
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrbitalSymmetry that
        && group == that.group
        && Arrays.equals(irreps, that.irreps);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(irreps);
  }
}
