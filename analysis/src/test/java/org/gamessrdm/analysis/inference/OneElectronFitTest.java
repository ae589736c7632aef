package org.gamessrdm.analysis.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.ejml.data.DMatrixRMaj;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.ci.Spaces;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fit and its parts, against creation and annihilation operators and finite differences. */
class OneElectronFitTest {
  private static final Workers WORKERS = new Workers(2);

  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pairOperatorsAreThoseOfFockSpace(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int m = 1 + random.nextInt(5);
    ActiveSpace space = new ActiveSpace(0, m, random.nextInt(m + 1), random.nextInt(m + 1));
    CiVector vector = RandomStates.vector(space, 0.3 + 0.7 * random.nextDouble(), seed);
    List<OrbitalPair> pairs = OrbitalPair.allowed(OrbitalSymmetry.none(m));
    PairOperators operators = new PairOperators(vector, pairs);
    for (int n = 0; n < pairs.size(); n++) {
      double[] one = new double[pairs.size()];
      one[pairs.get(n).place()] = 1;
      Hamiltonian pair =
          new Hamiltonian(m, 0, one, new double[(int) SymmetricMatrix.length(one.length)]);
      double[] product = new double[vector.size()];
      operators.apply(n, vector.coefficients(), product);
      assertThat(product)
          .containsExactly(Spaces.on(vector, FockState.of(vector).times(pair)), within(1e-13));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withEveryRootTheResponseIsTheSlopeOfTheDensity(long seed) {
    CiProblem problem = problem(3, 1);
    Hamiltonian hamiltonian = Spaces.molecule(new int[3], seed);
    List<Root> roots = roots(problem, hamiltonian, 9);
    List<OrbitalPair> pairs = OrbitalPair.allowed(problem.symmetry());
    DMatrixRMaj slopes = new DMatrixRMaj(pairs.size(), pairs.size());
    Response.of(roots.get(0), roots, roots.subList(0, 1), hamiltonian, pairs, WORKERS)
        .addSusceptibility(1, slopes);
    for (int j = 0; j < pairs.size(); j++) {
      double[] step = new double[pairs.size()];
      step[pairs.get(j).place()] = 1;
      double[] up = expectations(roots(problem, moved(hamiltonian, 1e-5, step), 1).get(0));
      double[] down = expectations(roots(problem, moved(hamiltonian, -1e-5, step), 1).get(0));
      for (int i = 0; i < pairs.size(); i++) {
        assertThat(slopes.get(i, j)).isCloseTo((up[i] - down[i]) / 2e-5, within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDensityLeadsBackToItsVector(long seed) {
    int m = 4;
    CiProblem problem = problem(m, 2);
    Hamiltonian isolated = Spaces.molecule(new int[m], seed);
    Root truth =
        roots(problem, moved(isolated, 0.01, RandomStates.hamiltonian(m, ~seed).oneElectron()), 1)
            .get(0);
    double[] values = expectations(truth);
    DMatrixRMaj density = new DMatrixRMaj(m, m);
    for (OrbitalPair pair : OrbitalPair.allowed(problem.symmetry())) {
      density.set(pair.p(), pair.q(), values[pair.place()] / pair.terms());
      density.set(pair.q(), pair.p(), values[pair.place()] / pair.terms());
    }
    Eigensystem natural = Eigensolver.forOrder(m).solve(m, density.data);
    Observations observations = new Observations(isolated, problem.symmetry(), 0);
    observations.natural(
        new ActiveOverlap(Matrix.of(m, m, (n, p) -> natural.vectors()[n * m + p])),
        natural.values(),
        7,
        new int[m]);

    OneElectronFit fit = new OneElectronFit(observations, WORKERS);
    boolean converged = false;
    for (int solve = 0; !converged && solve < OneElectronFit.MAX_SOLVES; solve++) {
      List<Root> roots = roots(problem, fit.hamiltonian(), 2);
      converged = fit.step(roots, List.of(new OneElectronFit.Weighted(roots.get(0), 1)));
    }

    assertThat(converged).isTrue();
    List<Root> roots = roots(problem, fit.hamiltonian(), 2);
    double error = fit.vectorError(roots.get(0), roots.subList(0, 1), roots, fit.hamiltonian());
    assertThat(error).isLessThan(1e-4);
    assertThat(distance(roots.get(0), truth)).isLessThan(error);
    assertThat(distance(roots(problem, isolated, 1).get(0), truth)).isGreaterThan(1e-3);
  }

  private static CiProblem problem(int orbitals, int pairs) {
    return CiProblem.of(
        new ActiveSpace(0, orbitals, pairs, pairs),
        new CiSpace.Complete(),
        OrbitalSymmetry.none(orbitals),
        0);
  }

  private static List<Root> roots(CiProblem problem, Hamiltonian hamiltonian, int count) {
    return CiSolver.spectrum(problem, hamiltonian, Request.lowest(count), WORKERS, Progress.NONE)
        .roots();
  }

  private static Hamiltonian moved(Hamiltonian hamiltonian, double length, double[] direction) {
    double[] one = hamiltonian.oneElectron().clone();
    Multiples.add(length, direction, one);
    return new Hamiltonian(
        hamiltonian.orbitals(), hamiltonian.constant(), one, hamiltonian.twoElectron());
  }

  private static double[] expectations(Root root) {
    CiVector vector = root.vector();
    SymmetricMatrix density = Contraction.of(vector, WORKERS, Progress.NONE).total();
    return OrbitalPair.allowed(OrbitalSymmetry.none(vector.orbitals())).stream()
        .mapToDouble(pair -> pair.terms() * density.get(pair.p(), pair.q()))
        .toArray();
  }

  private static double distance(Root one, Root other) {
    double overlap = Dot.of(one.vector().coefficients(), other.vector().coefficients());
    return Math.sqrt(Math.max(0, 2 - 2 * Math.abs(overlap)));
  }
}
