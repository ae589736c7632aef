package org.gamessrdm.analysis.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.sdp.BoundaryPoint;
import org.gamessrdm.analysis.sdp.Minimiser;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.analysis.sdp.Stopping;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperMethodsTest {
  private static Minimum run(Minimiser method, Problem problem, Stopping stopping) {
    return method.minimise(problem, stopping, new Workers(1), Progress.NONE);
  }

  private static Problem problem(int m, int alpha, int beta) {
    return new Problem(RandomStates.hamiltonian(m, 5), alpha, beta, ConditionSet.PAPER);
  }

  @ParameterizedTest
  @CsvSource({"2,1,1", "3,2,1", "3,2,2", "3,3,1", "4,2,0", "4,2,2", "4,3,1"})
  void lagrangianAgreesWithTheBoundaryPointMethod(int m, int alpha, int beta) {
    Problem problem = problem(m, alpha, beta);
    Minimum found = run(new Lagrangian(), problem, new Lagrangian().defaults());
    Minimum other = run(new BoundaryPoint(), problem, new Stopping(1e-6, 50_000));

    assertThat(found.converged()).isTrue();
    assertThat(found.energy()).isCloseTo(other.energy(), within(1e-5));
    assertThat(found.lowerBound()).isLessThan(other.energy() + 1e-6);
  }

  @Test
  void aRunThatIsCutShortSaysSoAndKeepsItsBound() {
    Problem problem = problem(4, 3, 1);
    double least = run(new Lagrangian(), problem, new Lagrangian().defaults()).energy();
    for (Minimiser method : List.of(new Lagrangian(), new BoxMethod())) {
      Minimum found = run(method, problem, new Stopping(1e-3, 3));
      assertThat(found.converged()).isFalse();
      assertThat(found.iterations()).isEqualTo(3);
      assertThat(found.lowerBound()).isLessThan(least + 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"3,2,1", "3,2,2"})
  void reflectionsLowerTheEnergyAndStayInTheSet(int m, int alpha, int beta) {
    Problem problem = problem(m, alpha, beta);
    PaperSet set = new PaperSet(problem);
    BoxComplex complex = new BoxComplex(set, set.reduced(problem.hamiltonian()), 1);
    double first = complex.energy();
    for (int n = 0; n < 300; n++) {
      complex.reflect();
    }
    assertThat(complex.energy()).isLessThan(first - 0.01);
    assertThat(set.violation(complex.density())).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"3,2,1", "3,3,1", "4,2,0"})
  void boxComesDownToTheMinimum(int m, int alpha, int beta) {
    Minimum found = run(new BoxMethod(), problem(m, alpha, beta), new Stopping(0.01, 5000));
    assertThat(found.converged()).isTrue();
    assertThat(found.energy() - found.lowerBound()).isBetween(0.0, 0.01);
  }

  /** The twin halves its way to the border, and leaves Λ at zero. */
  @Test
  void aRayEndsOnTheBorderAndGoesFurtherWithAnOffDiagonalPart() {
    Problem problem = problem(4, 2, 2);
    PaperSet set = new PaperSet(problem);
    PairBlocks blocks = set.blocks();
    double[] basis = blocks.diagonalise(set.reduced(problem.hamiltonian())).vectors();
    FreeDirections free = new FreeDirections(set, basis);
    double[] centre = blocks.centre(set.traces());
    double[] axis = blocks.zero();
    int at = blocks.at(2, 0, 0);
    axis[at] = 1;
    double[] ray = free.project(axis);
    double[] border = new Reflections(set, free).border(centre, ray, 1e-8);
    double epsilon = (border[at] - centre[at]) / ray[at];
    for (int element : blocks.diagonal()) {
      assertThat(border[element]).isCloseTo(centre[element] + epsilon * ray[element], within(1e-9));
    }
    assertThat(set.violation(blocks.outOf(basis, border))).isLessThan(1e-12);
    assertThat(set.violation(blocks.outOf(basis, PairBlocks.towards(centre, border, 1.001))))
        .isGreaterThan(1e-6);
    double bare = 0;
    for (double step = 4; step > 1e-6; step /= 2) {
      double[] trial = free.combination(List.of(centre, ray), new double[] {1, bare + step});
      bare += set.violation(blocks.outOf(basis, trial)) == 0 ? step : 0;
    }
    assertThat(epsilon).isGreaterThan(1.01 * bare);
  }

  @Test
  void whatHasNoImageOrIsTooLargeIsRefused() {
    Stopping any = new Stopping(1e-3, 10);
    assertThatThrownBy(() -> run(new Lagrangian(), problem(3, 3, 2), any))
        .hasMessageContaining("two or more holes");
    assertThatThrownBy(() -> run(new BoxMethod(), problem(6, 2, 2), any))
        .isInstanceOf(TooLargeException.class);
  }
}
