package org.gamessrdm.analysis.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NearestTest {
  private static final Workers ONE = new Workers(1);
  private static final ActiveSpace SPACE = new ActiveSpace(0, 4, 2, 2);

  private static DensityMatrices state(long seed) {
    return Contraction.of(RandomStates.vector(SPACE, 1, seed), ONE, Progress.NONE);
  }

  private static double[] elements(DensityMatrices density) {
    DensityMatrices.Blocks blocks = density.blocks();
    return Stream.of(blocks.alphaAlpha(), blocks.betaBeta(), blocks.alphaBeta())
        .flatMapToDouble(
            b ->
                IntStream.range(0, b.order() * b.order())
                    .mapToDouble(n -> b.get(n / b.order(), n % b.order())))
        .toArray();
  }

  private static double[] difference(DensityMatrices a, DensityMatrices b) {
    double[] first = elements(a);
    double[] second = elements(b);
    return IntStream.range(0, first.length).mapToDouble(n -> first[n] - second[n]).toArray();
  }

  @Test
  void leavesAStateOfMixedSpinAlone() {
    Nearest nearest =
        Nearest.to(state(1), ConditionSet.PQGT1T2, false, Nearest.DEFAULTS, ONE, Progress.NONE);
    assertThat(nearest.converged()).isTrue();
    assertThat(nearest.distance()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource(ConditionSet.class)
  void findsTheFootOfThePerpendicular(ConditionSet conditions) {
    DensityMatrices clean = state(2);
    Random random = new Random(3);
    DensityMatrices noisy =
        PairElements.density(
            4,
            2,
            2,
            (beta, i, j, k, l) ->
                (beta ? clean.betaBeta(i, j, k, l) : clean.alphaAlpha(i, j, k, l))
                    + 0.02 * random.nextGaussian(),
            (i, j, k, l) -> clean.alphaBeta(i, j, k, l) + 0.02 * random.nextGaussian());
    Nearest nearest = Nearest.to(noisy, conditions, false, Nearest.DEFAULTS, ONE, Progress.NONE);
    assertThat(nearest.converged()).isTrue();
    assertThat(BoundaryPointTest.lowestEigenvalue(noisy, conditions)).isLessThan(-0.01);
    assertThat(BoundaryPointTest.lowestEigenvalue(nearest.density(), conditions))
        .isGreaterThan(-1e-12);
    double[] outwards = difference(noisy, nearest.density());
    assertThat(nearest.distance()).isCloseTo(Math.sqrt(Dot.of(outwards, outwards)), within(1e-12));
    // No point of a convex set lies beyond the plane through the nearest one.
    for (int seed = 0; seed < 10; seed++) {
      assertThat(Dot.of(outwards, difference(state(seed), nearest.density()))).isLessThan(1e-7);
    }
  }

  @Test
  void theSymmetryOfTheTargetKeepsTheNearestPoint() {
    // Orbitals 0 and 1 are even, 2 and 3 odd, and the spin blocks are those of a singlet.
    DensityMatrices mixed = state(5);
    Tensor even =
        (i, j, k, l) ->
            ((i ^ j ^ k ^ l) & 2) != 0
                ? 0
                : mixed.alphaBeta(i, j, k, l) + mixed.alphaBeta(j, i, l, k);
    PairElements.SameSpin same = (beta, i, j, k, l) -> even.get(i, j, k, l) - even.get(i, j, l, k);
    DensityMatrices target = PairElements.density(4, 2, 2, same, even);
    DensityMatrices nudged =
        PairElements.density(4, 2, 2, same, (i, j, k, l) -> even.get(i, j, k, l) + 1e-8 * (i + k));
    assertThat(Domain.around(target, ConditionSet.PQG, true).spin()).isEqualTo(Domain.Spin.SINGLET);
    assertThat(Domain.around(target, ConditionSet.PQG, true).irreps()).containsExactly(0, 0, 1, 1);
    assertThat(Domain.around(nudged, ConditionSet.PQG, true).spin()).isEqualTo(Domain.Spin.LOWEST);
    assertThat(Domain.around(nudged, ConditionSet.PQG, true).irreps()).containsOnly(0);
    assertThat(
            elements(
                Nearest.to(target, ConditionSet.PQG, true, Nearest.DEFAULTS, ONE, Progress.NONE)
                    .density()))
        .containsExactly(
            elements(
                Nearest.to(nudged, ConditionSet.PQG, true, Nearest.DEFAULTS, ONE, Progress.NONE)
                    .density()),
            within(1e-5));
  }

  @Test
  void theInteriorPointMethodFindsTheSameDistanceAndBoundsIt() {
    DensityMatrices target = state(4);
    double distance =
        Nearest.to(target, ConditionSet.PQG, true, Nearest.DEFAULTS, ONE, Progress.NONE).distance();
    FeasibleSet set = new FeasibleSet(Domain.around(target, ConditionSet.PQG, true), ONE);
    Objective objective = Objective.distance(set, target);
    InteriorIteration iteration = new InteriorIteration(set, objective, ONE);
    double bound = iteration.run(new Stopping(1e-7, 100), Progress.NONE).bound();
    assertThat(Math.sqrt(2 * objective.at(iteration.step()))).isCloseTo(distance, within(1e-6));
    assertThat(Math.sqrt(2 * bound)).isBetween(distance - 1e-6, distance + 1e-9);
  }

  @Test
  void fixesTheSpinWhenAsked() {
    Nearest nearest =
        Nearest.to(state(4), ConditionSet.PQG, true, Nearest.DEFAULTS, ONE, Progress.NONE);
    assertThat(Representability.spinSquared(state(4))).isGreaterThan(0.5);
    assertThat(Representability.spinSquared(nearest.density())).isCloseTo(0, within(1e-10));
  }
}
