package org.gamessrdm.analysis.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class CorePotentialIntegralsTest {
  private static final double PI = Math.PI;

  @Test
  void everyShellProjectorAndPowerAgreesWithQuadrature() {
    CorePotential potential = potential(2, 6, 2.5, new Random(1));
    Systems.Molecule molecule = Systems.everyShell();
    MolecularSystem system = system(molecule.geometry(), molecule.basis(), potential);
    var grid =
        new CorePotentialQuadrature(
            new double[] {0, 0.8, 2, 3.8}, new double[] {0, 1, 2, PI}, 50, 0);
    assertAgrees(system, grid.matrix(system, potential));
  }

  @Test
  void tightFunctionsOnAndOffTheCentreAgreeWithQuadrature() {
    double tilt = 2.4;
    Geometry geometry =
        new Geometry(
            List.of(
                new Atom("A", 1, 1, 0, 0, 0),
                new Atom("B", 1, 1, 1.5 * Math.sin(tilt), 0, 1.5 * Math.cos(tilt))));
    Basis basis =
        new Basis(
            List.of(
                new Shell(0, 0, new double[] {3000, 0.3}, new double[] {0.5, 0.5}),
                new Shell(0, 1, new double[] {0.5}, new double[] {1}),
                new Shell(1, 0, new double[] {1e5, 300, 0.7}, new double[] {1, 1, 0.2}),
                new Shell(1, 4, new double[] {2000}, new double[] {1})));
    CorePotential potential = potential(0, 4, 0.8, new Random(2));
    MolecularSystem system = system(geometry, basis, potential);
    double[] radii = {
      0, .04, .15, .6, 1.1, 1.25, 1.36, 1.44, 1.48, 1.5, 1.52, 1.56, 1.64, 1.75, 1.9, 3, 4.5, 6.5
    };
    double[] angles = {0, 0.012, 0.04, 0.1, 0.3, 1.2, PI};
    assertAgrees(
        system, new CorePotentialQuadrature(radii, angles, 9, tilt).matrix(system, potential));
  }

  @Test
  void theyEnterBothOneElectronHamiltonians() {
    MolecularSystem system = twoAlike(potential(0, 2, 1, new Random(5)));
    MolecularSystem bare = new MolecularSystem(system.geometry(), system.basis());
    SymmetricMatrix core = OneElectron.core(system);
    assertThat(core.trace() - OneElectron.core(bare).trace())
        .isCloseTo(integrals(system).trace(), within(1e-10));
    OrbitalSet orbitals = Systems.everyShell().orbitals(3, 6);
    assertThat(
            ActiveHamiltonian.of(system, orbitals, 0, 3, new Workers(1), Progress.NONE)
                .hamiltonian()
                .oneElectron())
        .containsExactly(OneElectron.toOrbitals(core, orbitals, 0, 3).packed(), within(1e-10));
    assertThat(ActiveHamiltonian.cost(system, 0, 3).seconds())
        .isGreaterThan(ActiveHamiltonian.cost(bare, 0, 3).seconds());
  }

  @Test
  void theBitsDoNotDependOnTheThreads() {
    MolecularSystem system = twoAlike(potential(0, 2, 1, new Random(3)));
    SymmetricMatrix several = SymmetricMatrix.zero(system.basis().functions());
    CorePotentialIntegrals.addTo(several, system, new Workers(3));
    assertThat(several.packed()).isEqualTo(integrals(system).packed());
  }

  @Test
  void theRoundingErrorIsTheSumOfTheShiftsThatEachParameterCanCause() {
    double step = 1e-7;
    List<Term> local = List.of(new Term(4, 1, 3), new Term(-9, 2, 2));
    List<Term> s = List.of(new Term(7, 0, 1.5));
    MolecularSystem system = twoAlike(new CorePotential(0, "", 2, local, List.of(s), step));
    Random random = new Random(4);
    SymmetricMatrix density =
        SymmetricMatrix.of(system.basis().functions(), (a, b) -> random.nextGaussian());
    double sum = 0;
    for (int parameter = 0; parameter < 6; parameter++) {
      List<Term> terms = new ArrayList<>(List.of(local.get(0), local.get(1), s.get(0)));
      Term term = terms.get(parameter / 2);
      double first = parameter % 2 == 0 ? step : 0;
      terms.set(
          parameter / 2,
          new Term(term.coefficient() + first, term.n(), term.exponent() + step - first));
      CorePotential moved =
          new CorePotential(0, "", 2, terms.subList(0, 2), List.of(terms.subList(2, 3)), 0);
      sum += Math.abs(energy(twoAlike(moved), density) - energy(system, density));
      assertThat(CorePotentialIntegrals.roundingError(twoAlike(moved), density)).isZero();
    }
    assertThat(CorePotentialIntegrals.roundingError(system, density))
        .isCloseTo(sum, within(1e-4 * sum));
  }

  private static double energy(MolecularSystem system, SymmetricMatrix density) {
    SymmetricMatrix matrix = integrals(system);
    int n = matrix.order();
    return IntStream.range(0, n * n)
        .mapToDouble(at -> density.get(at / n, at % n) * matrix.get(at / n, at % n))
        .sum();
  }

  private static void assertAgrees(MolecularSystem system, SymmetricMatrix expected) {
    assertThat(Arrays.stream(expected.packed()).map(Math::abs).max().orElseThrow())
        .isGreaterThan(1);
    // Absolute up to 100 Eh; a tight function under r^−2 reaches thousands.
    double[] errors = integrals(system).packed();
    Arrays.setAll(
        errors,
        at -> Math.abs(errors[at] - expected.packed()[at]) / (1 + Math.abs(errors[at]) / 100));
    assertThat(Arrays.stream(errors).max().orElseThrow()).isLessThan(1e-10);
  }

  private static SymmetricMatrix integrals(MolecularSystem system) {
    SymmetricMatrix matrix = SymmetricMatrix.zero(system.basis().functions());
    CorePotentialIntegrals.addTo(matrix, system, new Workers(1));
    return matrix;
  }

  private static MolecularSystem twoAlike(CorePotential potential) {
    Systems.Molecule molecule = Systems.everyShell();
    return system(molecule.geometry(), molecule.basis(), potential, potential.on(1));
  }

  private static MolecularSystem system(Geometry geometry, Basis basis, CorePotential... all) {
    return new MolecularSystem(
        geometry, basis, List.of(new HamiltonianTerm.CorePotentials(List.of(all))));
  }

  /** Every channel has each power of r from −2 to 3. */
  private static CorePotential potential(int atom, int projectors, double softest, Random random) {
    List<List<Term>> channels = new ArrayList<>();
    for (int l = 0; l <= projectors; l++) {
      List<Term> terms = new ArrayList<>();
      for (int n = 0; n <= 5; n++) {
        terms.add(new Term(10 * random.nextGaussian(), n, softest + 6 * random.nextDouble()));
      }
      channels.add(terms);
    }
    return new CorePotential(atom, "", 2, channels.get(0), channels.subList(1, projectors + 1), 0);
  }
}
