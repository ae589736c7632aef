package org.gamessrdm.analysis.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Progress;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.SlowCi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CiOperatorsTest {
  private static final Workers TWO = new Workers(2);

  private static CiVector filled(CiVector list, long seed) {
    double[] c = new Random(seed).doubles(list.size(), -1, 1).toArray();
    Multiples.scale(c, 1 / Math.sqrt(list.withCoefficients(c).weight()), c);
    return list.withCoefficients(c);
  }

  private static double[] times(
      CiVector vector, Hamiltonian hamiltonian, SigmaKernels kernels, Workers workers) {
    double[] product = new double[vector.size()];
    new CiOperators(AlphaBetaSymmetry.of(vector, 0, workers), hamiltonian, kernels, workers)
        .hamiltonian(vector.coefficients(), product);
    return product;
  }

  private static double[] times(double[] matrix, double[] c) {
    double[] product = new double[c.length];
    for (int at = 0; at < matrix.length; at++) {
      product[at / c.length] += matrix[at] * c[at % c.length];
    }
    return product;
  }

  @Property(tries = 120, seed = "1")
  void productsAndMatricesAreThoseOfTheOperators(@ForAll long seed) {
    CiProblem problem = Spaces.random(5, seed);
    CiVector vector = filled(problem.list(), seed);
    Hamiltonian random = RandomStates.hamiltonian(vector.orbitals(), seed);
    Hamiltonian hamiltonian =
        new Hamiltonian(vector.orbitals(), 0, random.oneElectron(), random.twoElectron());
    double[] energy = Spaces.on(vector, FockState.of(vector).times(hamiltonian));
    double[] spin = Spaces.spinSquaredTimes(vector);
    SlaterCondon.Matrices matrices =
        new SlaterCondon(vector, hamiltonian, IntStream.range(0, vector.size()).toArray(), 0)
            .matrices();
    assertThat(times(matrices.energy(), vector.coefficients()))
        .containsExactly(energy, within(1e-12));
    assertThat(times(matrices.spin(), vector.coefficients())).containsExactly(spin, within(1e-12));
    if (problem.space().electrons() >= 2) {
      for (SigmaKernels kernels : List.of(SigmaKernels.SCALAR, SigmaKernels.forWork(1e99))) {
        assertThat(times(vector, hamiltonian, kernels, TWO)).containsExactly(energy, within(1e-12));
      }
      double[] product = new double[vector.size()];
      CiOperators.of(vector, hamiltonian, TWO).spinSquared(0, vector.coefficients(), product);
      assertThat(product).containsExactly(spin, within(1e-12));
    }
  }

  @Property(tries = 100, seed = "4")
  void halfTheWorkGivesTheSameProductsOfAVectorWithSpinFlipSymmetry(
      @ForAll long seed, @ForAll boolean odd, @ForAll boolean vectors) {
    Random random = new Random(seed);
    int pairs = 1 + random.nextInt(4);
    CiProblem problem =
        Spaces.random(new ActiveSpace(0, pairs == 1 ? 11 : 7, pairs, pairs), random);
    Assume.that(!problem.isListed());
    CiVector vector = filled(problem.list(), seed);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(vector.orbitals(), seed);
    AlphaBetaSymmetry flip = AlphaBetaSymmetry.of(vector, odd ? -1 : 1, TWO);
    Assume.that(flip.unique().size() > 0);
    double[] half = filled(flip.unique(), seed).coefficients();
    double[] c = flip.expanded(half);
    assertThat(flip.share(vector.withCoefficients(c)).orElseThrow())
        .containsExactly(half, within(1e-14));
    CiOperators whole =
        new CiOperators(
            AlphaBetaSymmetry.of(vector, 0, TWO), hamiltonian, SigmaKernels.SCALAR, TWO);
    SigmaKernels kernels = SigmaKernels.forWork(vectors ? 1e99 : 0);
    CiOperators halved = new CiOperators(flip, hamiltonian, kernels, TWO);
    int[] all = IntStream.range(0, half.length).toArray();
    SlaterCondon.Matrices matrices =
        new SlaterCondon(flip.unique(), hamiltonian, all, flip.parity()).matrices();
    double[] expected = new double[c.length];
    double[] found = new double[half.length];
    whole.hamiltonian(c, expected);
    halved.hamiltonian(half, found);
    assertThat(flip.expanded(found)).containsExactly(expected, within(1e-12));
    assertThat(times(matrices.energy(), half)).containsExactly(found, within(1e-12));
    whole.spinSquared(0, c, expected);
    halved.spinSquared(0, half, found);
    assertThat(flip.expanded(found)).containsExactly(expected, within(1e-12));
    assertThat(times(matrices.spin(), half)).containsExactly(found, within(1e-12));
  }

  static Stream<CiProblem> wideSpaces() {
    CiSpace singlesAndDoubles =
        new CiSpace.Ormas(List.of(new CiSpace.Subspace(3, 4, 6), new CiSpace.Subspace(8, 0, 2)));
    CiSpace acrossTwoWords =
        new CiSpace.Ormas(
            List.of(
                new CiSpace.Subspace(2, 2, 4),
                new CiSpace.Subspace(61, 0, 0),
                new CiSpace.Subspace(3, 0, 3)));
    return Stream.of(
        CiProblem.of(
            new ActiveSpace(0, 10, 2, 1), new CiSpace.Complete(), OrbitalSymmetry.none(10), 0),
        CiProblem.of(
            new ActiveSpace(0, 11, 1, 2), new CiSpace.Complete(), OrbitalSymmetry.none(11), 0),
        CiProblem.of(
            new ActiveSpace(0, 13, 0, 3), new CiSpace.Complete(), OrbitalSymmetry.none(13), 0),
        CiProblem.of(
            new ActiveSpace(0, 20, 1, 1), new CiSpace.Complete(), OrbitalSymmetry.none(20), 0),
        CiProblem.of(new ActiveSpace(0, 11, 3, 3), singlesAndDoubles, OrbitalSymmetry.none(11), 0),
        CiProblem.of(new ActiveSpace(0, 66, 3, 2), acrossTwoWords, OrbitalSymmetry.none(66), 0));
  }

  @ParameterizedTest
  @MethodSource("wideSpaces")
  void bothKernelsGiveTheMatrixProductWithTheSameBitsOnAnyThreads(CiProblem problem) {
    CiVector vector = filled(problem.list(), 2);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(vector.orbitals(), 3);
    double[] expected =
        times(
            new SlaterCondon(vector, hamiltonian, IntStream.range(0, vector.size()).toArray(), 0)
                .matrices()
                .energy(),
            vector.coefficients());
    for (SigmaKernels kernels : List.of(SigmaKernels.SCALAR, SigmaKernels.forWork(1e99))) {
      assertThat(times(vector, hamiltonian, kernels, new Workers(3)))
          .containsExactly(expected, within(1e-11))
          .isEqualTo(times(vector, hamiltonian, kernels, new Workers(1)));
    }
  }

  @Test
  void aVectorOfSeveralSlabsHasTheEnergyOfTheSlowCi() {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 11, 3, 2), 1, 4);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(11, 5);
    double[] product = times(vector, hamiltonian, SigmaKernels.SCALAR, TWO);
    assertThat(
            hamiltonian.constant()
                + new Vectors(product.length, TWO).dot(product, vector.coefficients()))
        .isCloseTo(SlowCi.energy(hamiltonian, vector), within(1e-11));
  }

  /** Rows of 5,005 β strings are too long for the cache, and are worked through in ranges. */
  @Test
  void longRowsGiveTheEnergyOfTheDensityMatrices() {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 15, 2, 6), 1, 6);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(15, 7);
    double expected =
        Representability.energy(Contraction.of(vector, TWO, Progress.NONE), hamiltonian);
    for (SigmaKernels kernels : List.of(SigmaKernels.SCALAR, SigmaKernels.forWork(1e99))) {
      double[] product = times(vector, hamiltonian, kernels, TWO);
      assertThat(hamiltonian.constant() + Dot.of(product, vector.coefficients()))
          .isCloseTo(expected, within(1e-11));
    }
  }

  @Test
  void rangesAndBundlesKeepTheSpinFlipSymmetry() {
    CiVector list = RandomStates.vector(new ActiveSpace(0, 13, 5, 5), 1, 8);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(13, 9);
    AlphaBetaSymmetry flip = AlphaBetaSymmetry.of(list, -1, TWO);
    double[] half = filled(flip.unique(), 10).coefficients();
    double[] found = new double[half.length];
    SigmaKernels kernels = SigmaKernels.forWork(1e99);
    new CiOperators(flip, hamiltonian, kernels, new Workers(3)).hamiltonian(half, found);
    double[] error = times(list.withCoefficients(flip.expanded(half)), hamiltonian, kernels, TWO);
    double[] expanded = flip.expanded(found);
    Arrays.setAll(error, n -> error[n] - expanded[n]);
    assertThat(Dot.norm(error)).isLessThan(1e-12 * Dot.norm(expanded));
  }
}
