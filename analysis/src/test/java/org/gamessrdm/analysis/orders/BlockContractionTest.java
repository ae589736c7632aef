package org.gamessrdm.analysis.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.contraction.Support;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockContractionTest {
  @ParameterizedTest
  @CsvSource({"3, 0", "0, 3", "2, 1", "1, 2", "3, 1", "1, 3", "1, 1", "0, 1"})
  void theDenseSumsGiveTheSameBlocks(int alpha, int beta) {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 8, 4, 3), 0.9, 1);
    SymmetricMatrix general =
        new BlockContraction(
                vector, false, Support.of(vector), new SpinSector(alpha, beta), Kernels.forWork(0))
            .evaluate(1 / Math.sqrt(vector.weight()), part -> {});
    assertThat(Contraction.denseBlock(vector, alpha, beta, new Workers(2)).orElseThrow().packed())
        .containsExactly(general.packed(), within(1e-13));
  }
}
