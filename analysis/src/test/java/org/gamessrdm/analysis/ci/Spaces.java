package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.testkit.RandomStates;

/**
 * Seeded CI problems of every kind, and their matrices from creation and annihilation operators.
 */
public final class Spaces {
  private Spaces() {}

  /** Complete, ORMAS or listed, with or without symmetry, with any number of electrons. */
  static CiProblem random(int maxOrbitals, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int m = 1 + random.nextInt(maxOrbitals);
    return random(new ActiveSpace(0, m, random.nextInt(m + 1), random.nextInt(m + 1)), random);
  }

  static CiProblem random(ActiveSpace space, Random random) {
    int m = space.orbitals();
    int order = 1 << random.nextInt(3);
    OrbitalSymmetry symmetry =
        new OrbitalSymmetry(PointGroup.D2, random.ints(m, 0, order).toArray());
    int irrep = random.nextInt(order);
    List<CiSpace.Subspace> subspaces = new ArrayList<>();
    for (int left = m; left > 0; ) {
      int size = 1 + random.nextInt(left);
      int mean = size * space.electrons() / m;
      subspaces.add(
          new CiSpace.Subspace(
              size, Math.max(0, mean - random.nextInt(3)), mean + 1 + random.nextInt(2)));
      left -= size;
    }
    return switch (random.nextInt(3)) {
      case 0 -> CiProblem.of(space, new CiSpace.Complete(), symmetry, irrep);
      case 1 -> CiProblem.of(space, new CiSpace.Ormas(subspaces), symmetry, irrep);
      default ->
          CiProblem.listed(
              space,
              RandomStates.vector(space, random.nextDouble(), random.nextLong()),
              symmetry,
              irrep);
    };
  }

  /**
   * Like a molecule's: rising orbital energies, and weaker random integrals that obey the labels.
   */
  public static Hamiltonian molecule(int[] irreps, long seed) {
    int m = irreps.length;
    Hamiltonian random = RandomStates.hamiltonian(m, seed);
    double[] one = new double[random.oneElectron().length];
    double[] two = new double[random.twoElectron().length];
    for (int n = 0; n < m * m * m * m; n++) {
      int i = n / m / m / m, j = n / m / m % m, k = n / m % m, l = n % m;
      if ((irreps[i] ^ irreps[j] ^ irreps[k] ^ irreps[l]) == 0) {
        two[Hamiltonian.index(i, j, k, l)] =
            0.1 * random.eri(i, j, k, l) + (i == j && k == l ? 0.4 : 0);
      }
      one[Combinatorics.triangle(i, j)] =
          i == j ? 0.3 * i - 5 : irreps[i] == irreps[j] ? 0.03 * random.h(i, j) : 0;
    }
    return new Hamiltonian(m, random.constant(), one, two);
  }

  /** The amplitudes of a state on the determinants of a list. */
  public static double[] on(CiVector list, FockState state) {
    DoubleStream.Builder amplitudes = DoubleStream.builder();
    list.forEach(
        (a, b, c) ->
            amplitudes.add(
                state
                    .amplitudes()
                    .getOrDefault(
                        list.alpha().word(a, 0) | list.beta().word(b, 0) << list.orbitals(), 0.0)));
    return amplitudes.build().toArray();
  }

  /** S² = S₋S₊ + M(M + 1) on the normalised vector. */
  static double[] spinSquaredTimes(CiVector vector) {
    int m = vector.orbitals();
    double projection = (vector.alpha().electrons() - vector.beta().electrons()) / 2.0;
    FockState state = FockState.of(vector);
    FockState sum = new FockState(Map.of()).plus(projection * (projection + 1), state);
    for (int i = 0; i < m; i++) {
      FockState raised = state.annihilate(m + i).create(i);
      for (int j = 0; j < m; j++) {
        sum = sum.plus(1, raised.annihilate(j).create(m + j));
      }
    }
    return on(vector, sum);
  }
}
