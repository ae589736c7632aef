package org.gamessrdm.analysis.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Far-apart hydrogen atoms, whose spin states lie within microhartrees of each other. */
class ClusterTest {
  private static final Workers ONE = new Workers(1);
  private static final double DEGENERACY = 2e-6;

  /** In STO-3G, over orbitals that each stay on one atom or are spread over all. */
  static Hamiltonian hydrogens(int atoms, double bohr, boolean ring, boolean spread) {
    List<Atom> nuclei = new ArrayList<>();
    List<Shell> shells = new ArrayList<>();
    double[] coefficients = new double[atoms * atoms];
    double radius = bohr / 2 / Math.sin(Math.PI / atoms);
    for (int a = 0; a < atoms; a++) {
      double angle = 2 * Math.PI * a / atoms;
      nuclei.add(
          ring
              ? new Atom("H", 1, 1, radius * Math.cos(angle), radius * Math.sin(angle), 0)
              : new Atom("H", 1, 1, 0, 0, bohr * a));
      shells.add(
          new Shell(
              a,
              0,
              new double[] {3.42525091, 0.62391373, 0.16885540},
              new double[] {0.15432897, 0.53532814, 0.44463454}));
      for (int k = 0; k < atoms; k++) {
        coefficients[k * atoms + a] =
            spread ? Math.sin(Math.PI * (k + 1) * (a + 1) / (atoms + 1)) : k == a ? 1 : 0;
      }
    }
    MolecularSystem system = new MolecularSystem(new Geometry(nuclei), new Basis(shells));
    OrbitalSet given = new OrbitalSet("", OrbitalSet.Kind.OTHER, atoms, coefficients, List.of());
    OrbitalSet orbitals = Orthonormal.of(given, atoms, OneElectron.overlap(system)).orbitals();
    return ActiveHamiltonian.of(system, orbitals, 0, atoms, ONE, Progress.NONE).hamiltonian();
  }

  static CiProblem halfFilled(int atoms, int ms2) {
    return CiProblem.of(
        new ActiveSpace(0, atoms, (atoms + ms2) / 2, (atoms - ms2) / 2),
        new CiSpace.Complete(),
        OrbitalSymmetry.none(atoms),
        0);
  }

  private static double[] eigenvalues(CiProblem problem, Hamiltonian hamiltonian) {
    int[] all = IntStream.range(0, (int) problem.determinants()).toArray();
    double[] exact =
        Eigensolver.fastest()
            .values(
                all.length,
                new SlaterCondon(problem.list(), hamiltonian, all, 0).matrices().energy());
    Arrays.setAll(exact, n -> exact[n] + hamiltonian.constant());
    return exact;
  }

  /**
   * Over spread orbitals the lowest determinants suggest singlets, but a quintet lies among them.
   */
  @Test
  void singletsAreFoundAboveAQuintetThatTheModelMisses() {
    Hamiltonian hamiltonian = hydrogens(6, 4, false, true);
    double[] higher = eigenvalues(halfFilled(6, 2), hamiltonian);
    double[] singlets =
        Arrays.stream(eigenvalues(halfFilled(6, 0), hamiltonian))
            .filter(e -> Arrays.stream(higher).noneMatch(other -> Math.abs(other - e) < 1e-10))
            .toArray();
    for (int count = 1; count <= 6; count++) {
      List<Root> roots =
          CiSolver.spectrum(
                  halfFilled(6, 0),
                  hamiltonian,
                  Request.lowest(count).withMultiplicity(1),
                  ONE,
                  Progress.NONE)
              .roots();
      assertThat(roots.stream().mapToDouble(Root::energy).toArray())
          .containsExactly(Arrays.copyOf(singlets, count), within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "7, 1, 9.5, false, false, 3",
    "7, 1, 8, false, true, 3",
    "7, 3, 9, true, false, 1",
    "6, 0, 7, true, false, 2",
    "6, 0, 9, false, true, 1",
    "6, 0, 14, true, true, 4",
    "6, 0, 5, false, true, 1",
    "5, 1, 9, false, false, 1",
    "7, 1, 2, true, true, 1"
  })
  void theLowestRootsAndTheirWholeLevelAreThoseOfTheMatrix(
      int atoms, int ms2, double bohr, boolean ring, boolean spread, int count) {
    Hamiltonian hamiltonian = hydrogens(atoms, bohr, ring, spread);
    CiProblem problem = halfFilled(atoms, ms2);
    double[] exact = eigenvalues(problem, hamiltonian);
    double top = exact[count - 1] + DEGENERACY;
    double[] level = Arrays.stream(exact).filter(energy -> energy < top).toArray();

    Spectrum found =
        CiSolver.spectrum(
            problem,
            hamiltonian,
            Request.lowest(count).withDegeneracy(DEGENERACY),
            ONE,
            Progress.NONE);

    assertThat(found.roots().stream().mapToDouble(Root::energy).toArray())
        .containsExactly(level, within(1e-11));
    assertThat(found.next()).isBetween(top, exact[level.length] + 1e-11);
    for (Root root : found.roots()) {
      assertThat(root.converged()).isTrue();
      assertThat(2 * root.spin()).isCloseTo(Math.rint(2 * root.spin()), within(1e-7));
    }
  }
}
