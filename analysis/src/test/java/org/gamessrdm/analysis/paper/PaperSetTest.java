package org.gamessrdm.analysis.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.SlowCi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperSetTest {
  private static final Workers ONE = new Workers(1);

  private static double[] flat(PairBlocks blocks, List<SymmetricMatrix.Entries> entries) {
    double[] flat = blocks.zero();
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      for (int n = 0; n < blocks.order(block) * blocks.order(block); n++) {
        int row = n / blocks.order(block);
        int column = n % blocks.order(block);
        flat[blocks.at(block, row, column)] =
            entries.get(block).get(Math.max(row, column), Math.min(row, column));
      }
    }
    return flat;
  }

  @ParameterizedTest
  @CsvSource({"4,2,2", "4,3,1", "3,2,0", "3,3,1", "4,1,1"})
  void imageIsTheTwoHoleMatrixAndEnergyIsThatOfTheState(int m, int alpha, int beta) {
    ActiveSpace space = new ActiveSpace(0, m, alpha, beta);
    CiVector vector = RandomStates.vector(space, 1, 7);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(m, 8);
    DensityMatrices.Blocks state = Contraction.of(vector, ONE, Progress.NONE).blocks();
    PaperSet set = new PaperSet(new Problem(hamiltonian, alpha, beta, ConditionSet.PAPER));
    double[] density =
        flat(
            set.blocks(),
            List.of(state.alphaAlpha()::get, state.betaBeta()::get, state.alphaBeta()::get));
    FockState fock = FockState.of(vector);
    List<int[]> same =
        IntStream.range(0, m * m)
            .filter(n -> n % m < n / m)
            .mapToObj(n -> new int[] {n % m, n / m})
            .toList();
    double[] holes =
        flat(
            set.blocks(),
            Stream.<IntFunction<FockState>>of(
                    n -> fock.create(same.get(n)[0], same.get(n)[1]),
                    n -> fock.create(m + same.get(n)[0], m + same.get(n)[1]),
                    n -> fock.create(n % m, m + n / m))
                .<SymmetricMatrix.Entries>map(image -> (r, s) -> image.apply(r).dot(image.apply(s)))
                .toList());
    assertThat(set.image(density)).containsExactly(holes, within(1e-12));
    assertThat(set.preimage(holes)).containsExactly(density, within(1e-12));
    assertThat(hamiltonian.constant() + Dot.of(set.reduced(hamiltonian), density))
        .isCloseTo(SlowCi.energy(hamiltonian, vector), within(1e-11));
  }

  @Test
  void gradientsMatchFiniteDifferences() {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(4, 1);
    PaperSet set = new PaperSet(new Problem(hamiltonian, 2, 1, ConditionSet.PAPER));
    PairBlocks blocks = set.blocks();
    double[] reduced = set.reduced(hamiltonian);
    double[] centre = blocks.centre(set.traces());
    AugmentedLagrangian.Outcome start =
        new AugmentedLagrangian.Outcome(
            centre, set.image(centre), reduced, set.preimage(reduced), 1, 0);
    double[] point = pair(set, 2);
    double[] direction = pair(set, 3);
    AugmentedLagrangian function = new AugmentedLagrangian(set, start, 3, 0);
    double[] gradient = new double[point.length];
    double[] along = new double[point.length];
    Arrays.setAll(along, at -> point[at] + direction[at]);
    double ahead = function.at(PairBlocks.towards(point, along, 1e-5), gradient);
    double behind = function.at(PairBlocks.towards(point, along, -1e-5), gradient);
    function.at(point, gradient);
    assertThat(Dot.of(gradient, direction))
        .isCloseTo((ahead - behind) / 2e-5, withinPercentage(1e-4));
  }

  /** Two random symmetric operators, one after the other. */
  private static double[] pair(PaperSet set, long seed) {
    return DoubleStream.concat(
            Arrays.stream(set.reduced(RandomStates.hamiltonian(4, seed))),
            Arrays.stream(set.reduced(RandomStates.hamiltonian(4, seed + 10))))
        .toArray();
  }
}
