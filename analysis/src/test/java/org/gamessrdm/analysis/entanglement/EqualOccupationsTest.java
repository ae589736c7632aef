package org.gamessrdm.analysis.entanglement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.SlowCi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Entropies are the state's, whichever orbitals it is written over. */
class EqualOccupationsTest {
  private static final Workers WORKERS = new Workers(1);

  /** A Hubbard ring has pairs of equal occupation. */
  @ParameterizedTest
  @CsvSource({"4, 1", "5, 3", "6, 3", "6, 1"})
  void aRingGivesTheSameInAnyOrbitals(int sites, int pairs) {
    int triangle = sites * (sites + 1) / 2;
    double[] one = new double[triangle];
    double[] two = new double[triangle * (triangle + 1) / 2];
    for (int i = 0; i < sites; i++) {
      one[Combinatorics.triangle(i, (i + 1) % sites)] = -1;
      two[Combinatorics.triangle(Combinatorics.triangle(i, i), Combinatorics.triangle(i, i))] = 4;
    }
    CiVector all = RandomStates.vector(new ActiveSpace(0, sites, pairs, pairs), 1, 1);
    assertSameInAnyOrbitals(SlowCi.lowest(new Hamiltonian(sites, 0, one, two), all));
  }

  /** Separate bonds of equal strength: all their bonding orbitals are equal, as in methane. */
  @ParameterizedTest
  @CsvSource({"2, 0.3", "3, 0.3", "4, 0.2", "5, 0.2", "3, 1"})
  void equalBondsGiveTheSameInAnyOrbitals(int bonds, double antibonding) {
    CiVectorBuilder builder = new CiVectorBuilder(new ActiveSpace(0, 2 * bonds, bonds, bonds));
    for (int excited = 0; excited < 1 << bonds; excited++) {
      long[] string = {0};
      for (int bond = 0; bond < bonds; bond++) {
        string[0] |= 1L << (2 * bond + (excited >> bond & 1));
      }
      builder.add(string, string, Math.pow(-antibonding, Integer.bitCount(excited)));
    }
    assertSameInAnyOrbitals(builder.build());
  }

  private static void assertSameInAnyOrbitals(CiVector vector) {
    int m = vector.orbitals();
    SymmetricMatrix expected = mutualInformation(vector);
    for (int seed = 0; seed < 5; seed++) {
      double[] rotation = RandomMatrices_DDRM.orthogonal(m, m, new Random(seed)).data;
      assertThat(mutualInformation(OrbitalRotation.of(m, rotation).apply(vector)).packed())
          .containsExactly(expected.packed(), within(1e-5));
    }
  }

  private static SymmetricMatrix mutualInformation(CiVector vector) {
    return new Entanglement(vector, Contraction.of(vector, WORKERS, Progress.NONE), null)
        .mutualInformation(WORKERS);
  }
}
