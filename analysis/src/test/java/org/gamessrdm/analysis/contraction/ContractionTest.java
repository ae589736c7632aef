package org.gamessrdm.analysis.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ContractionTest {
  private static final Workers THREE = new Workers(3);

  @Property(tries = 60, seed = "1")
  void agreesWithTheOperators(@ForAll @IntRange(min = 1, max = 5) int m, @ForAll long seed) {
    Random random = new Random(seed);
    ActiveSpace space = new ActiveSpace(0, m, random.nextInt(m + 1), random.nextInt(m + 1));
    assertAgreesWithOperators(RandomStates.vector(space, random.nextDouble(), seed));
  }

  @ParameterizedTest
  @CsvSource({
    "4,1,1", "4,2,0", "4,0,2", "5,3,0", "3,3,3", "4,4,2", "3,1,0", "3,0,1", "2,0,0", "10,1,2",
    "6,3,3"
  })
  void edgeCasesAgreeWithTheOperators(int m, int alpha, int beta) {
    assertAgreesWithOperators(RandomStates.vector(new ActiveSpace(0, m, alpha, beta), 1, 7));
  }

  @Property(tries = 30, seed = "2")
  void vectorsWithTheSymmetryOfSpinExchangeAgreeWithTheOperators(
      @ForAll @IntRange(min = 2, max = 5) int m, @ForAll boolean even, @ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(m - 1);
    CiVector vector = symmetrised(new ActiveSpace(0, m, n, n), even ? 1 : -1, seed);
    assertThat(SpinExchange.holdsFor(vector, vector.weight())).isTrue();
    assertAgreesWithOperators(vector);
  }

  /** Several panels to a string, several slabs, and the vector kernels. */
  @ParameterizedTest
  @CsvSource({"19,2,1", "12,3,-1", "12,5,1"})
  void halfTheSumGivesTheWholeForASymmetricVector(int m, int n, int parity) {
    CiVector vector = symmetrised(new ActiveSpace(0, m, n, n), parity, 4);
    CiVector broken = vector.withCoefficients(vector.coefficients().clone());
    broken.coefficients()[1] += 1e-13;
    assertThat(SpinExchange.holdsFor(vector, 1)).isTrue();
    assertThat(SpinExchange.holdsFor(broken, 1)).isFalse();
    assertSame(
        Contraction.of(broken, THREE, Progress.NONE, Planner.Route.DENSE),
        Contraction.of(vector, THREE, Progress.NONE, Planner.Route.DENSE),
        i -> i);
  }

  @Test
  void aDeterminantWithoutItsMirrorImageBreaksTheSymmetry() {
    StringTable strings = StringTable.complete(3, 1);
    for (double[] matrix :
        new double[][] {{0, 1, 0, 0, 0, 1, 1, 0, 0}, {1, 0, 1, 0, 1, 0, 0, 0, 0}}) {
      assertThat(SpinExchange.holdsFor(CiVector.ofMatrix(strings, strings, matrix), 3)).isFalse();
    }
  }

  /** A unit vector with c(B,A) = parity · c(A,B), from which some determinants are missing. */
  private static CiVector symmetrised(ActiveSpace space, int parity, long seed) {
    Random random = new Random(seed);
    StringTable strings = StringTable.complete(space.orbitals(), space.alpha());
    int size = strings.size();
    double[] matrix = new double[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a + (parity > 0 ? 1 : 0); b++) {
        matrix[a * size + b] = b > 0 && random.nextBoolean() ? 0 : random.nextGaussian();
        matrix[b * size + a] = parity * matrix[a * size + b];
      }
    }
    CiVector vector = CiVector.ofMatrix(strings, strings, matrix);
    double length = Math.sqrt(vector.weight());
    return vector.withCoefficients(
        Arrays.stream(vector.coefficients()).map(c -> c / length).toArray());
  }

  private static void assertAgreesWithOperators(CiVector unit) {
    CiVector vector = relabelled(unit, unit.orbitals(), i -> i);
    FockState state = FockState.of(vector);
    int m = vector.orbitals();
    FockState[][] less = new FockState[2 * m][2 * m];
    for (int p = 0; p < 2 * m; p++) {
      for (int q = 0; q < 2 * m; q++) {
        less[p][q] = state.annihilate(p, q);
      }
    }
    for (Planner.Route route : Planner.Route.values()) {
      DensityMatrices d = Contraction.of(vector, THREE, Progress.NONE, route);
      assertThat(largest(m, (i, j, k, l) -> d.alphaAlpha(i, j, k, l) - less[i][j].dot(less[k][l])))
          .isLessThan(1e-13);
      assertThat(
              largest(
                  m,
                  (i, j, k, l) ->
                      d.betaBeta(i, j, k, l) - less[m + i][m + j].dot(less[m + k][m + l])))
          .isLessThan(1e-13);
      assertThat(
              largest(
                  m, (i, j, k, l) -> d.alphaBeta(i, j, k, l) - less[i][m + j].dot(less[k][m + l])))
          .isLessThan(1e-13);
      for (int i = 0; i < m; i++) {
        for (int k = 0; k < m; k++) {
          assertThat(d.alpha(i, k))
              .isCloseTo(state.annihilate(i).dot(state.annihilate(k)), within(1e-13));
          assertThat(d.beta(i, k))
              .isCloseTo(state.annihilate(m + i).dot(state.annihilate(m + k)), within(1e-13));
        }
      }
    }
  }

  /** The last case is large enough for the vector kernels. */
  @ParameterizedTest
  @CsvSource({"9,4,3,1", "19,2,2,0.3", "13,2,5,0.5", "12,6,6,0.02"})
  void denseAndSparseAgreeForAnyThreadCount(int m, int alpha, int beta, double filling) {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, alpha, beta), filling, 3);
    DensityMatrices sparse =
        Contraction.of(vector, new Workers(1), Progress.NONE, Planner.Route.SPARSE);
    DensityMatrices dense = Contraction.of(vector, THREE, Progress.NONE, Planner.Route.DENSE);
    assertSame(sparse, dense, i -> i);
    DensityMatrices again = Contraction.of(vector, THREE, Progress.NONE, Planner.Route.DENSE);
    assertThat(again.blocks().alphaBeta().packed()).isEqualTo(dense.blocks().alphaBeta().packed());
  }

  @ParameterizedTest
  @EnumSource(Planner.Route.class)
  void storesOnlyTheOccupiedOfManyOrbitals(Planner.Route route) {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 6, 3, 2), 0.6, 5);
    DensityMatrices wide =
        Contraction.of(relabelled(vector, 300, i -> 3 + 50 * i), THREE, Progress.NONE, route);
    assertSame(Contraction.of(vector, THREE, Progress.NONE), wide, i -> 3 + 50 * i);
    assertThat(wide.support()).containsExactly(3, 53, 103, 153, 203, 253);
    assertThat(wide.alphaBeta(3, 4, 3, 4)).isZero();
  }

  @Test
  void plansDenseForFullVectorsAndSparseForThinOnes() {
    for (double filling : new double[] {1, 0.005}) {
      CiVector vector = RandomStates.vector(new ActiveSpace(0, 10, 5, 5), filling, 1);
      Planner planner = new Planner(vector, Support.of(vector), 2, Planner.Route.CHEAPEST);
      assertThat(planner.sameSpin(true))
          .isInstanceOf(filling == 1 ? DenseSameSpin.class : SparseSameSpin.class);
      assertThat(planner.oppositeSpin(false))
          .isInstanceOf(filling == 1 ? DenseOppositeSpin.class : SparseOppositeSpin.class);
    }
  }

  @Test
  void refusesAVectorOfZeros() {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 3, 1, 1), 1, 1);
    assertThatThrownBy(
            () ->
                Contraction.of(
                    vector.withCoefficients(new double[vector.size()]), THREE, Progress.NONE))
        .hasMessageContaining("cannot be normalised");
  }

  /** Three times the vector, over only the strings that it uses, with its orbitals renumbered. */
  private static CiVector relabelled(CiVector vector, int orbitals, IntUnaryOperator label) {
    CiVectorBuilder builder =
        new CiVectorBuilder(
            new ActiveSpace(0, orbitals, vector.alpha().electrons(), vector.beta().electrons()));
    vector.forEach(
        (a, b, c) ->
            builder.add(
                StringTable.stringOf(
                    orbitals, Arrays.stream(vector.alpha().occupied(a)).map(label).toArray()),
                StringTable.stringOf(
                    orbitals, Arrays.stream(vector.beta().occupied(b)).map(label).toArray()),
                3 * c));
    return builder.build();
  }

  private static void assertSame(DensityMatrices a, DensityMatrices b, IntUnaryOperator label) {
    int[] n = IntStream.range(0, a.orbitals()).map(label).toArray();
    assertThat(
            largest(
                a.orbitals(),
                (i, j, k, l) ->
                    Math.abs(a.alphaAlpha(i, j, k, l) - b.alphaAlpha(n[i], n[j], n[k], n[l]))
                        + Math.abs(a.betaBeta(i, j, k, l) - b.betaBeta(n[i], n[j], n[k], n[l]))
                        + Math.abs(a.alphaBeta(i, j, k, l) - b.alphaBeta(n[i], n[j], n[k], n[l]))))
        .isLessThan(1e-13);
  }

  private interface Tensor {
    double get(int i, int j, int k, int l);
  }

  private static double largest(int m, Tensor tensor) {
    return IntStream.range(0, m * m * m * m)
        .mapToDouble(n -> Math.abs(tensor.get(n % m, n / m % m, n / m / m % m, n / m / m / m)))
        .max()
        .orElseThrow();
  }
}
