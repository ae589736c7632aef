package org.gamessrdm.analysis.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionMatricesTest {
  @ParameterizedTest
  @CsvSource({"3,2,1", "4,2,2", "3,2,0", "3,3,1", "2,1,1"})
  void everyElementIsThatOfTheOperatorsAppliedOneByOne(int m, int alpha, int beta) {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, alpha, beta), 1, 7);
    DensityMatrices density = Contraction.of(vector, new Workers(1), Progress.NONE);
    FockState state = FockState.of(vector);
    for (Condition condition : Condition.values()) {
      Iterator<Operator> blocks = ConditionMatrices.blocks(condition, density).iterator();
      int largest = 0;
      for (List<int[]> products : SpinBlock.products(condition, m).values()) {
        Operator block = blocks.next();
        largest = Math.max(largest, block.order());
        List<FockState> images = products.stream().map(c -> apply(c, state, m)).toList();
        List<FockState> adjoints = products.stream().map(c -> apply(adjoint(c), state, m)).toList();
        double worst = 0;
        for (int r = 0; r < block.order(); r++) {
          for (int s = 0; s <= r; s++) {
            double expected = images.get(r).dot(images.get(s));
            expected += products.get(r).length == 3 ? adjoints.get(r).dot(adjoints.get(s)) : 0;
            worst = Math.max(worst, Math.abs(block.entries().get(r, s) - expected));
          }
        }
        assertThat(worst).as("%s", condition).isLessThan(1e-13);
      }
      assertThat(SpinBlock.largestOrder(condition, m)).isEqualTo(largest);
    }
  }

  private static int[] adjoint(int[] product) {
    return IntStream.range(0, product.length)
        .map(n -> Ladder.adjoint(product[product.length - 1 - n]))
        .toArray();
  }

  private static FockState apply(int[] product, FockState state, int m) {
    FockState image = state;
    for (int n = product.length - 1; n >= 0; n--) {
      int spinOrbital = Ladder.orbital(product[n]) + (Ladder.isBeta(product[n]) ? m : 0);
      image =
          Ladder.creates(product[n]) ? image.create(spinOrbital) : image.annihilate(spinOrbital);
    }
    return image;
  }
}
