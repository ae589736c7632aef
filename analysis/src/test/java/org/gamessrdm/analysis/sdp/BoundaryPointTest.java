package org.gamessrdm.analysis.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.conditions.ConditionMatrices;
import org.gamessrdm.analysis.linalg.SplitSpectra;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BoundaryPointTest {
  private static final Workers ONE = new Workers(1);
  private static final Stopping USUAL = new BoundaryPoint().defaults();

  private static Minimum minimise(Problem problem, Stopping stopping) {
    return new BoundaryPoint().minimise(problem, stopping, ONE, Progress.NONE);
  }

  private static Root fullCi(Problem problem) {
    ActiveSpace space = new ActiveSpace(0, problem.orbitals(), problem.alpha(), problem.beta());
    OrbitalSymmetry none = new OrbitalSymmetry(PointGroup.C1, new int[problem.orbitals()]);
    Request request =
        Request.lowest(1).withMultiplicity(Math.abs(problem.alpha() - problem.beta()) + 1);
    return CiSolver.spectrum(
            CiProblem.of(space, new CiSpace.Complete(), none, 0),
            problem.hamiltonian(),
            request,
            ONE,
            Progress.NONE)
        .roots()
        .get(0);
  }

  /**
   * By the conditions of any 2-RDM, which know nothing of the solver's symmetries and null vectors.
   */
  static double lowestEigenvalue(DensityMatrices density, ConditionSet conditions) {
    List<Operator> blocks =
        conditions.matrices().stream()
            .flatMap(matrix -> ConditionMatrices.blocks(matrix, density).stream())
            .toList();
    return SplitSpectra.of(blocks, ONE).stream()
        .flatMapToDouble(Arrays::stream)
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "4,2,2", "4,1,2", "4,3,1", "4,2,0", "3,3,1", "3,3,2", "3,3,3", "2,1,1", "1,1,1", "2,2,0"
  })
  void eachSetIsMetAndIsTighterThanTheLast(int m, int alpha, int beta) {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(m, 11 * m + alpha);
    double last = Double.NEGATIVE_INFINITY;
    for (ConditionSet conditions : ConditionSet.values()) {
      Problem problem = new Problem(hamiltonian, alpha, beta, conditions);
      Minimum minimum = minimise(problem, USUAL);
      assertThat(minimum.converged()).as("%s", conditions).isTrue();
      assertThat(Representability.energy(minimum.density(), hamiltonian))
          .isCloseTo(minimum.energy(), within(1e-9));
      assertThat(lowestEigenvalue(minimum.density(), conditions)).isGreaterThan(-1e-5);
      assertThat(minimum.lowerBound()).isLessThan(fullCi(problem).energy() + 1e-9);
      assertThat(minimum.energy()).isGreaterThan(last - 1e-5);
      last = minimum.energy();
      if (conditions != ConditionSet.PAPER) {
        double spin = Math.abs(alpha - beta) / 2.0;
        assertThat(Representability.spinSquared(minimum.density()))
            .isCloseTo(spin * (spin + 1), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"5,1,1", "5,2,0", "4,3,3"})
  void isExactForTwoElectronsOrTwoHoles(int m, int alpha, int beta) {
    Problem problem = new Problem(RandomStates.hamiltonian(m, 3), alpha, beta, ConditionSet.PQ);
    assertThat(minimise(problem, USUAL).energy()).isCloseTo(fullCi(problem).energy(), within(1e-5));
  }

  @Test
  void theBoundHoldsWhereverTheIterationIsStopped() {
    Problem problem = new Problem(RandomStates.hamiltonian(4, 5), 2, 1, ConditionSet.PQG);
    double least = minimise(problem, new Stopping(1e-8, 20_000)).energy();
    for (int iterations : new int[] {1, 2, 3, 7, 11, 25, 60}) {
      Minimum early = minimise(problem, new Stopping(1e-12, iterations));
      assertThat(early.converged()).isFalse();
      assertThat(early.iterations()).isEqualTo(iterations);
      assertThat(early.lowerBound()).isFinite().isLessThan(least + 1e-8);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PQG", "PQGT1T2"})
  void adaptingToTheSingletKeepsTheMinimum(ConditionSet conditions) {
    Problem problem = new Problem(RandomStates.hamiltonian(4, 8), 2, 2, conditions);
    FeasibleSet set =
        new FeasibleSet(new Domain(2, 2, conditions, new int[4], Domain.Spin.LOWEST), ONE);
    Objective energy = Objective.energy(set, problem.hamiltonian());
    BoundaryIteration plain = new BoundaryIteration(set, energy, ONE);
    do {
      plain.advance();
    } while (plain.residual() > 1e-7 && plain.iterations() < 5000);
    assertThat(minimise(problem, USUAL).energy()).isCloseTo(energy.at(plain.step()), within(1e-5));
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Problem problem = new Problem(RandomStates.hamiltonian(5, 1), 3, 2, ConditionSet.PQG);
    Stopping few = new Stopping(1e-9, 35);
    assertThat(new BoundaryPoint().minimise(problem, few, new Workers(3), Progress.NONE).energy())
        .isEqualTo(minimise(problem, few).energy());
  }

  @Test
  void refusesAtOnceWhatCannotFit() {
    Problem problem = new Problem(RandomStates.hamiltonian(40, 1), 5, 4, ConditionSet.PQGT1T2);
    assertThatThrownBy(() -> minimise(problem, USUAL))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("PQGT1T2 in 40 orbitals");
  }
}
