package org.gamessrdm.analysis.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InteriorPointTest {
  private static final Workers ONE = new Workers(1);
  private static final Stopping USUAL = new InteriorPoint().defaults();

  private static Minimum minimise(Problem problem, Stopping stopping, Workers workers) {
    return new InteriorPoint().minimise(problem, stopping, workers, Progress.NONE);
  }

  private static DMatrixRMaj positive(int order) {
    return RandomMatrices_DDRM.symmetricPosDef(order, new Random(order));
  }

  @ParameterizedTest
  @CsvSource({"4,2,2", "3,1,2", "4,2,0", "3,3,1", "3,3,2", "3,3,3", "2,1,1", "1,1,1", "2,2,0"})
  void agreesWithTheBoundaryPointMethodAndStaysInside(int m, int alpha, int beta) {
    for (ConditionSet conditions : ConditionSet.values()) {
      Problem problem =
          new Problem(RandomStates.hamiltonian(m, 7 * m + alpha), alpha, beta, conditions);
      Minimum found = minimise(problem, USUAL, ONE);
      Minimum other = new BoundaryPoint().minimise(problem, USUAL, ONE, Progress.NONE);
      assertThat(found.converged()).as("%s", conditions).isTrue();
      assertThat(found.energy()).isCloseTo(other.energy(), within(1.5e-5));
      assertThat(found.energy()).isGreaterThan(other.lowerBound() - 1e-12);
      assertThat(Representability.energy(found.density(), problem.hamiltonian()))
          .isCloseTo(found.energy(), within(1e-9));
      assertThat(BoundaryPointTest.lowestEigenvalue(found.density(), conditions))
          .isGreaterThan(-1e-11);
    }
  }

  @Test
  void theMinimumLiesBetweenBoundAndEnergyWhereverItStops() {
    Problem problem = new Problem(RandomStates.hamiltonian(4, 5), 2, 1, ConditionSet.PQG);
    double least =
        new BoundaryPoint()
            .minimise(problem, new Stopping(1e-8, 20_000), ONE, Progress.NONE)
            .energy();
    for (int iterations : new int[] {1, 2, 3, 5, 8, 20_000}) {
      Minimum found = minimise(problem, new Stopping(1e-16, iterations), ONE);
      assertThat(found.converged()).isFalse();
      assertThat(found.iterations())
          .isLessThanOrEqualTo(Math.min(iterations, InteriorIteration.MOST));
      assertThat(found.lowerBound()).isFinite().isLessThan(least + 1e-8);
      assertThat(found.energy()).isGreaterThan(least - 1e-8);
    }
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Problem problem = new Problem(RandomStates.hamiltonian(4, 1), 2, 1, ConditionSet.PQGT1T2);
    Stopping few = new Stopping(1e-9, 3);
    assertThat(minimise(problem, few, new Workers(3)).energy())
        .isEqualTo(minimise(problem, few, ONE).energy());
  }

  @Test
  void isChosenForFewOrbitalsOnly() {
    assertThat(suits(6, ConditionSet.PQGT1T2, USUAL)).isTrue();
    assertThat(suits(14, ConditionSet.PQG, USUAL)).isFalse();
    Stopping few = new Stopping(1e-5, 50);
    assertThat(suits(5, ConditionSet.PQG, few)).isTrue();
    assertThat(suits(9, ConditionSet.PQGT1T2, USUAL)).isTrue();
    assertThat(suits(9, ConditionSet.PQGT1T2, few)).isFalse();
  }

  private static boolean suits(int m, ConditionSet conditions, Stopping stopping) {
    return InteriorPoint.suits(
        new Problem(RandomStates.hamiltonian(m, 1), m / 2, m / 2, conditions), stopping);
  }

  /** The largest block of T2 takes matrix products for some variables, and pairs for others. */
  @Test
  void theSparseTracesAreThoseOfTheFullMatrices() {
    FeasibleSet set =
        new FeasibleSet(
            new Domain(2, 2, ConditionSet.PQGT1T2, new int[4], Domain.Spin.SINGLET), ONE);
    DiagonalBlock block = set.blocks().get(0);
    int count = set.variables().count();
    int n = block.order();
    DMatrixRMaj w = positive(n);
    List<DMatrixRMaj> products =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  double[] unit = new double[count];
                  unit[i] = 1;
                  double[] derivative =
                      SymmetricMatrix.square(
                          n, (r, c) -> block.change(Combinatorics.triangle(r, c), unit));
                  return CommonOps_DDRM.mult(DMatrixRMaj.wrap(n, n, derivative), w, null);
                })
            .toList();
    double[][] found = new double[count][count];
    for (int stripe = 0; stripe < 2; stripe++) {
      new BlockDerivatives(block, count)
          .addTraces(w.data, stripe, 2, found, new MatrixProducts(Kernels.forWork(0)));
    }
    for (int i = 0; i < count; i++) {
      DMatrixRMaj transposed = CommonOps_DDRM.transpose(products.get(i), null);
      for (int j = 0; j <= i; j++) {
        assertThat(found[i][j] + found[j][i])
            .isCloseTo(Dot.of(transposed.data, products.get(j).data), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 24, 25, 70})
  void choleskySolvesEquations(int order) {
    DMatrixRMaj matrix = positive(order);
    double[] expected = new Random(1).doubles(order).toArray();
    double[] found = CommonOps_DDRM.mult(matrix, new DMatrixRMaj(expected), null).data;
    Cholesky.of(order, matrix.data, new MatrixProducts(Kernels.forWork(0))).solve(found);
    assertThat(found).containsExactly(expected, within(1e-11));
  }
}
