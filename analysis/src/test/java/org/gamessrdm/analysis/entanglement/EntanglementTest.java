package org.gamessrdm.analysis.entanglement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntanglementTest {
  private static final Workers WORKERS = new Workers(2);

  @ParameterizedTest
  @CsvSource({
    "5,3,2,1",
    "5,2,2,1",
    "6,3,3,0.04",
    "5,4,1,1",
    "5,2,0,1",
    "4,1,0,1",
    "3,3,2,1",
    "2,1,1,1"
  })
  void bothWaysAgreeWithTracingOutTheOtherOrbitals(int m, int alpha, int beta, double filling) {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, alpha, beta), filling, 7);
    DensityMatrices density = contracted(vector);
    SlowEntropy slow = new SlowEntropy(vector, NaturalOrbitals.of(density, null));

    Entanglement fast = new Entanglement(vector, density, null);

    SymmetricMatrix dense = fast.mutualInformation(true, WORKERS);
    SymmetricMatrix sparse = fast.mutualInformation(false, WORKERS);
    for (int j = 0; j < m; j++) {
      assertThat(fast.entropies()[j]).isCloseTo(slow.of(j), within(1e-11));
      for (int i = 0; i < j; i++) {
        double expected = slow.of(i) + slow.of(j) - slow.of(i, j);
        assertThat(dense.get(i, j)).isCloseTo(expected, within(1e-11));
        assertThat(sparse.get(i, j)).isCloseTo(expected, within(1e-11));
      }
    }
  }

  /** More strings than a slab is wide, and more pairs than a batch holds. */
  @Test
  void theWaysAgreeInALargerSpace() {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 13, 2, 3), 0.2, 3);
    Entanglement entanglement = new Entanglement(vector, contracted(vector), null);

    assertThat(entanglement.mutualInformation(true, WORKERS).packed())
        .containsExactly(entanglement.mutualInformation(false, WORKERS).packed(), within(1e-11));
  }

  /** The bond of stretched H₂, among orbitals of which most are empty, and not normalised. */
  @Test
  void aBrokenBondSharesTwiceItsEntropy() {
    CiVectorBuilder builder = new CiVectorBuilder(new ActiveSpace(0, 70, 1, 1));
    builder.add(StringTable.stringOf(70, 3), StringTable.stringOf(70, 3), 4);
    builder.add(StringTable.stringOf(70, 68), StringTable.stringOf(70, 68), -3);
    CiVector vector = builder.build();

    Entanglement entanglement = new Entanglement(vector, contracted(vector), null);

    double entropy = -0.64 * Math.log(0.64) - 0.36 * Math.log(0.36);
    assertThat(entanglement.entropies())
        .containsExactly(Arrays.copyOf(new double[] {entropy, entropy}, 70), within(1e-13));
    SymmetricMatrix shared = entanglement.mutualInformation(WORKERS);
    assertThat(shared.get(0, 1)).isCloseTo(2 * entropy, within(1e-13));
    assertThat(Arrays.stream(shared.packed()).sum()).isEqualTo(shared.get(0, 1));
  }

  private static DensityMatrices contracted(CiVector vector) {
    return Contraction.of(vector, WORKERS, Progress.NONE);
  }
}
