package org.gamessrdm.analysis.relativity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Relativity.Method;
import org.gamessrdm.model.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RelativisticCorrectionTest {
  private static final double C = Relativity.of(Method.IOTC).speedOfLight();

  @ParameterizedTest
  @CsvSource({"IOTC,1,137.036", "IOTC,30,137.036", "LUT_IOTC,50,137.036", "IOTC,2,10"})
  void aHydrogenLikeIonHasDiracsEnergy(Method method, int charge, double c) {
    double dirac = c * c * (Math.sqrt(1 - charge * charge / (c * c)) - 1);
    assertThat(groundState(charge, new Relativity(method, c, true, false, 1e-10, 3.5)))
        .isCloseTo(dirac, within(2e-7 * -dirac));
  }

  /** The error of order n goes as Z² (Z/c)^(2n), and the orders lie on alternate sides. */
  @Test
  void douglasKrollConvergesOnIotcOrderByOrder() {
    List<Method> orders = List.of(Method.DK1, Method.DK2, Method.DK3);
    double exact = groundState(40, Relativity.of(Method.IOTC));
    double before = Double.POSITIVE_INFINITY;
    for (int n = 0; n < orders.size(); n++) {
      double above = groundState(40, Relativity.of(orders.get(n))) - exact;
      double size = n % 2 == 0 ? -above : above;
      assertThat(size).isPositive().isLessThan(before / 8);
      before = size;
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theCorrectionFallsAsTheSquareOfTheSpeedOfLight(Method method) {
    for (boolean uncontracted : List.of(true, false)) {
      Matrix slow = correction(molecule(1), new Relativity(method, 1e3, uncontracted, false, 0, 9));
      Matrix fast = correction(molecule(1), new Relativity(method, 2e3, uncontracted, false, 0, 9));
      assertThat(slow.largest()).isBetween(1e-6, 1e-3);
      assertThat(slow.plus(-4, fast).largest()).isLessThan(0.01 * slow.largest());
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theLevelsDoNotDependOnHowTheMoleculeIsTurned(Method method) {
    for (boolean spherical : List.of(true, false)) {
      Relativity options = new Relativity(method, 10, true, spherical, 1e-10, 3.5);
      assertThat(sphericalLevels(molecule(1), options))
          .containsExactly(sphericalLevels(molecule(2), options), within(1e-9));
    }
  }

  @Test
  void theSphericalOptionLeavesOutOnlyTheLowerHarmonicsOfCartesianShells() {
    Relativity spherical = new Relativity(Method.DK2, 10, true, true, 1e-10, 3.5);
    Relativity cartesian = new Relativity(Method.DK2, 10, true, false, 1e-10, 3.5);
    Geometry atom = new Geometry(List.of(new Atom("Li", 3, 3, 0, 0, 0)));
    Shell s = new Shell(0, 0, new double[] {9, 2}, new double[] {0.4, 0.7});
    MolecularSystem alone = new MolecularSystem(atom, new Basis(List.of(s)));
    MolecularSystem withD = new MolecularSystem(atom, new Basis(List.of(s, primitive(0, 2, 4))));
    double expected = correction(alone, cartesian).get(0, 0);
    assertThat(correction(withD, spherical).get(0, 0)).isCloseTo(expected, within(1e-11));
    assertThat(correction(withD, cartesian).get(0, 0)).isNotCloseTo(expected, within(1e-5));
  }

  @Test
  void theLocalMethodCouplesOnlyAtomsWithinItsRange() {
    MolecularSystem molecule = molecule(1);
    int first = 1 + 3 + 6;
    for (double range : new double[] {1, 1.1}) {
      Matrix all = correction(molecule, new Relativity(Method.LUT_IOTC, C, true, false, 0, range));
      double coupling = all.part(first, 0, 2, first).largest();
      // The two nuclei are 2 bohr, or 1.06 Å, apart.
      assertThat(coupling > 1e-6).isEqualTo(range > 1.06);
    }
  }

  private static double groundState(int charge, Relativity options) {
    List<Shell> shells =
        IntStream.range(0, 36)
            .mapToObj(k -> primitive(0, 0, 0.02 * charge * charge * Math.pow(2, k)))
            .toList();
    Geometry nucleus = new Geometry(List.of(new Atom("X", charge, charge, 0, 0, 0)));
    return sphericalLevels(new MolecularSystem(nucleus, new Basis(shells)), options)[0];
  }

  /** The eigenvalues of the one-electron Hamiltonian over the spherical harmonics. */
  private static double[] sphericalLevels(MolecularSystem system, Relativity options) {
    Matrix overlap = Matrix.of(OneElectron.overlap(system));
    Matrix.Spectrum metric = overlap.over(Matrix.projector(system.basis(), true)).spectrum();
    int harmonics =
        system.basis().shells().stream().mapToInt(s -> 2 * s.angularMomentum() + 1).sum();
    return core(system, options)
        .over(metric.from(overlap.rows() - harmonics).normalising())
        .spectrum()
        .values();
  }

  /** Two nuclei, a ghost with functions and a nucleus without any, turned at random. */
  private static MolecularSystem molecule(long seed) {
    Random random = new Random(seed);
    Matrix axes = Matrix.of(3, 3, (i, j) -> random.nextGaussian()).spectrum().vectors();
    Matrix places = Matrix.of(3, 4, (axis, atom) -> atom == axis + 1 ? 2 + 0.3 * axis : 0);
    Matrix turned = axes.times(places);
    List<Atom> atoms = new ArrayList<>();
    for (int charge : new int[] {3, 2, 0, 1}) {
      int n = atoms.size();
      atoms.add(
          new Atom("X", charge, charge, turned.get(0, n), turned.get(1, n), turned.get(2, n)));
    }
    double[] shared = {6.1, 1.3, 0.4};
    List<Shell> shells =
        List.of(
            new Shell(0, 0, shared, new double[] {0.2, 0.6, 0.3}),
            new Shell(0, 1, shared, new double[] {0.1, 0.5, 0.6}),
            primitive(0, 2, 0.9),
            new Shell(1, 0, new double[] {2.2, 0.5}, new double[] {0.4, 0.7}),
            primitive(1, 0, 0.5),
            primitive(2, 1, 0.7));
    return new MolecularSystem(new Geometry(atoms), new Basis(shells));
  }

  private static Shell primitive(int atom, int angularMomentum, double exponent) {
    return new Shell(atom, angularMomentum, new double[] {exponent}, new double[] {1});
  }

  private static Matrix core(MolecularSystem system, Relativity options) {
    return Matrix.of(
        OneElectron.core(new MolecularSystem(system.geometry(), system.basis(), List.of(options))));
  }

  private static Matrix correction(MolecularSystem system, Relativity options) {
    return core(system, options).plus(-1, Matrix.of(OneElectron.core(system)));
  }
}
