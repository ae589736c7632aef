package org.gamessrdm.analysis.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CiSolverTest {
  private static final Workers TWO = new Workers(2);

  private static CiProblem complete(int orbitals, int alpha, int beta) {
    return CiProblem.of(
        new ActiveSpace(0, orbitals, alpha, beta),
        new CiSpace.Complete(),
        OrbitalSymmetry.none(orbitals),
        0);
  }

  private static List<Root> solve(CiProblem problem, Hamiltonian hamiltonian, Request request) {
    List<Root> roots = CiSolver.spectrum(problem, hamiltonian, request, TWO, Progress.NONE).roots();
    for (Root root : roots) {
      DoubleSummaryStatistics c = Arrays.stream(root.vector().coefficients()).summaryStatistics();
      assertThat(root.converged()).as("residual %s", root.residual()).isTrue();
      assertThat(root.vector().weight()).isCloseTo(1, within(1e-12));
      assertThat(c.getMax()).isGreaterThanOrEqualTo(-c.getMin());
    }
    return roots;
  }

  private static double[] energies(List<Root> roots) {
    return roots.stream().mapToDouble(Root::energy).toArray();
  }

  /** All eigenvalues, of the matrix that {@link CiOperatorsTest} proves. */
  private static double[] spectrum(CiProblem problem, Hamiltonian hamiltonian) {
    int size = (int) problem.determinants();
    double[] matrix =
        new SlaterCondon(problem.list(), hamiltonian, IntStream.range(0, size).toArray(), 0)
            .matrices()
            .energy();
    return Arrays.stream(Eigensolver.fastest().values(size, matrix))
        .map(e -> e + hamiltonian.constant())
        .toArray();
  }

  private static void assertLowest(List<Root> roots, double[] spectrum, int count) {
    assertThat(energies(roots))
        .containsExactly(Arrays.copyOf(spectrum, Math.min(count, spectrum.length)), within(1e-9));
  }

  @Property(tries = 80, seed = "2")
  void rootsOfSmallSpacesAreEigenvectorsOfTheOperators(@ForAll long seed) {
    CiProblem problem = Spaces.random(4, seed);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(problem.space().orbitals(), seed);
    List<Root> roots = solve(problem, hamiltonian, Request.lowest(3));
    assertLowest(roots, spectrum(problem, hamiltonian), 3);
    for (Root root : roots) {
      double[] c = root.vector().coefficients();
      assertThat(Spaces.on(root.vector(), FockState.of(root.vector()).times(hamiltonian)))
          .containsExactly(Arrays.stream(c).map(x -> x * root.energy()).toArray(), within(1e-11));
      assertThat(new Vectors(c.length, TWO).dot(c, Spaces.spinSquaredTimes(root.vector())))
          .isCloseTo(root.spinSquared(), within(1e-11));
    }
  }

  @Property(tries = 30, seed = "3")
  void iterationFindsTheLowestRootsThroughSymmetryThatItIsNotTold(@ForAll long seed) {
    Random random = new Random(seed);
    CiProblem problem = Spaces.random(new ActiveSpace(0, 7, 2 + random.nextInt(2), 2), random);
    Hamiltonian hamiltonian = Spaces.molecule(random.ints(7, 0, 8).toArray(), seed);
    int count = 1 + random.nextInt(8);
    assertLowest(
        solve(problem, hamiltonian, Request.lowest(count)), spectrum(problem, hamiltonian), count);
  }

  @ParameterizedTest
  @CsvSource({"4, 0, 2", "4, 3, 4", "4, 9, 5", "7, 0, 2", "7, 3, 4", "7, 9, 5"})
  void rootsWithinReachAreFoundTooUpToALimit(int orbitals, int reached, int count) {
    Hamiltonian hamiltonian = Spaces.molecule(new int[orbitals], 1);
    CiProblem problem = complete(orbitals, 2, 2);
    double[] spectrum = spectrum(problem, hamiltonian);
    var request = new Request(2, List.of(), OptionalInt.empty(), 2e-6, spectrum[reached] - 1e-6);
    assertLowest(solve(problem, hamiltonian, request), spectrum, count);
  }

  @Test
  void findsManyRoots() {
    Hamiltonian hamiltonian = Spaces.molecule(new int[7], 1);
    assertLowest(
        solve(complete(7, 3, 2), hamiltonian, Request.lowest(40)),
        spectrum(complete(7, 3, 2), hamiltonian),
        40);
  }

  @Test
  void guessesThatAreHigherRootsOrNonsenseDoNotMislead() {
    Hamiltonian hamiltonian = Spaces.molecule(new int[] {0, 1, 2, 3, 0, 1, 2}, 2);
    CiProblem problem = complete(7, 3, 2);
    List<Root> roots = solve(problem, hamiltonian, Request.lowest(3));
    List<CiVector> guesses =
        List.of(
            roots.get(2).vector(), problem.list(), RandomStates.vector(problem.space(), 0.02, 1));
    assertLowest(
        solve(problem, hamiltonian, new Request(1, guesses, OptionalInt.empty())),
        energies(roots),
        1);
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "4, 3", "4, 5", "6, 1", "6, 3", "6, 5", "6, 7"})
  void rootsOfOneSpinAreThoseThatTheNextProjectionLacks(int m, int multiplicity) {
    Hamiltonian hamiltonian = Spaces.molecule(new int[m], 3);
    int s = multiplicity / 2;
    double[] higher =
        s < m / 2
            ? spectrum(complete(m, m / 2 + s + 1, m / 2 - s - 1), hamiltonian)
            : new double[0];
    double[] expected =
        Arrays.stream(spectrum(complete(m, m / 2 + s, m / 2 - s), hamiltonian))
            .filter(e -> Arrays.stream(higher).noneMatch(other -> Math.abs(other - e) < 1e-9))
            .toArray();
    List<Root> roots =
        solve(
            complete(m, m / 2, m / 2),
            hamiltonian,
            Request.lowest(4).withMultiplicity(multiplicity));
    assertLowest(roots, expected, 4);
    assertThat(roots)
        .allSatisfy(root -> assertThat(root.spinSquared()).isCloseTo(s * (s + 1.0), within(1e-10)));
  }

  @Property(tries = 15, seed = "5")
  void rootsOfOneSpinInAnySpaceAreAmongThoseOfAllSpins(@ForAll long seed, @ForAll boolean higher) {
    Random random = new Random(seed);
    int beta = 2 + random.nextInt(2);
    CiProblem whole = Spaces.random(new ActiveSpace(0, 6, 3, beta), random);
    Assume.that(!whole.isListed());
    CiProblem problem = CiProblem.listed(whole.space(), whole.list());
    Hamiltonian hamiltonian = Spaces.molecule(new int[6], seed);
    int twice = 3 - beta + (higher ? 2 : 0);
    List<Root> expected =
        solve(whole, hamiltonian, Request.lowest(400)).stream()
            .filter(root -> Math.abs(root.spinSquared() - Spin.squared(twice)) < 1e-6)
            .toList();
    assertLowest(
        solve(problem, hamiltonian, Request.lowest(2).withMultiplicity(twice + 1)),
        energies(expected),
        2);
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "4, 7", "6, 2", "6, 9"})
  void anImpossibleSpinHasNoRoots(int m, int multiplicity) {
    assertThat(
            solve(
                complete(m, m / 2, m / 2),
                Spaces.molecule(new int[m], 3),
                Request.lowest(1).withMultiplicity(multiplicity)))
        .isEmpty();
  }

  /** Electrons on far-apart sites have one energy for all their spin couplings. */
  @ParameterizedTest
  @CsvSource({"4, 6", "6, 1", "6, 7", "6, 20"})
  void degenerateRootsHavePureSpins(int m, int count) {
    double[] repulsion = Hamiltonian.newTwoElectron(m);
    IntStream.range(0, m).forEach(i -> repulsion[Hamiltonian.index(i, i, i, i)] = 1);
    List<Root> roots =
        solve(
            complete(m, m / 2, m / 2),
            new Hamiltonian(m, 0, new double[m * (m + 1) / 2], repulsion),
            Request.lowest(count));
    assertLowest(roots, new double[count], count);
    for (Root root : roots) {
      assertThat(Spaces.spinSquaredTimes(root.vector()))
          .containsExactly(
              Arrays.stream(root.vector().coefficients())
                  .map(c -> c * root.spinSquared())
                  .toArray(),
              within(1e-6));
      assertThat(
              roots.stream()
                  .filter(
                      other ->
                          Math.abs(FockState.of(other.vector()).dot(FockState.of(root.vector())))
                              > 1e-9))
          .hasSize(1);
    }
  }

  @Test
  void symmetryFoundInNoisyIntegralsGivesTheSameRootsOverAllIrreps() {
    int[] irreps = {5, 1, 2, 3, 0, 1, 6};
    Hamiltonian hamiltonian = Spaces.molecule(irreps, 4);
    Arrays.setAll(
        hamiltonian.twoElectron(), n -> hamiltonian.twoElectron()[n] + 1e-8 * Math.sin(n));
    OrbitalSymmetry found = HiddenSymmetry.of(hamiltonian, 1e-7);
    assertThat(found.group()).isEqualTo(PointGroup.D2H);
    assertThat(HiddenSymmetry.of(hamiltonian, 1e-10).group()).isEqualTo(PointGroup.C1);
    assertThat(found.fits(hamiltonian, 1e-7)).isTrue();
    assertThat(new OrbitalSymmetry(PointGroup.D2H, irreps).fits(hamiltonian, 1e-7)).isTrue();
    assertThat(
            new OrbitalSymmetry(PointGroup.C2, new int[] {0, 1, 0, 0, 0, 0, 0})
                .fits(hamiltonian, 1e-7))
        .isFalse();
    List<Root> roots =
        CiSolver.spectrumOfAllIrreps(
                complete(7, 3, 2).withSymmetry(found, 0),
                hamiltonian,
                Request.lowest(9),
                TWO,
                Progress.NONE)
            .roots();
    assertLowest(roots, spectrum(complete(7, 3, 2), hamiltonian), 9);
    for (Root root : roots) {
      root.vector()
          .forEach(
              (a, b, c) ->
                  assertThat(
                          found.of(root.vector().alpha().occupied(a))
                              ^ found.of(root.vector().beta().occupied(b)))
                      .isEqualTo(root.irrep()));
    }
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Hamiltonian hamiltonian = Spaces.molecule(new int[9], 5);
    List<Root> one =
        CiSolver.spectrum(
                complete(9, 4, 3), hamiltonian, Request.lowest(1), new Workers(1), Progress.NONE)
            .roots();
    List<Root> three =
        CiSolver.spectrum(
                complete(9, 4, 3), hamiltonian, Request.lowest(1), new Workers(3), Progress.NONE)
            .roots();
    assertThat(three.get(0).vector().coefficients()).isEqualTo(one.get(0).vector().coefficients());
  }

  @Test
  void costsFollowTheRestrictedSpaceAndAbsurdOnesAreRefused() {
    ActiveSpace space = new ActiveSpace(0, 72, 5, 5);
    CiSpace doubles =
        new CiSpace.Ormas(List.of(new CiSpace.Subspace(5, 8, 10), new CiSpace.Subspace(67, 0, 2)));
    CiProblem restricted = CiProblem.of(space, doubles, OrbitalSymmetry.none(72), 0);
    assertThat(restricted.determinants()).isEqualTo(336 * 336 + 2 * 10 * 2211);
    assertThat(restricted.bytes(1)).isLessThan(5e8);
    assertThat(restricted.estimateSeconds(1))
        .isLessThan(200)
        .isLessThan(restricted.estimateSeconds(5));
    assertThat(complete(4000, 1000, 1000).estimateSeconds(1)).isGreaterThan(1e99);
    assertThat(complete(4000, 1000, 1000).bytes(1)).isGreaterThan(1e99);
    assertThatThrownBy(
            () -> solve(complete(30, 15, 15), RandomStates.hamiltonian(30, 1), Request.lowest(1)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("determinants");
  }
}
