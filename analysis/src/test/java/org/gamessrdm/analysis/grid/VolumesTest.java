package org.gamessrdm.analysis.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.gamessrdm.analysis.gaussian.Systems;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.Vector3;
import org.junit.jupiter.api.Test;

class VolumesTest {
  private static final Workers WORKERS = new Workers(2);
  private final MolecularSystem system = Systems.everyShell().system();
  private final OrbitalSet set = Systems.everyShell().orbitals(4, 7);

  @Test
  void orbitalsThatTheOverlapMatrixMakesOrthonormalAreSoOnALattice() {
    Lattice lattice =
        Lattice.around(system.geometry(), Isosurfaces.view(system.geometry()), 5, 0.17);
    OrbitalValues orbitals = new OrbitalValues(system, set, 1e-8);
    float[][] values = Volumes.orbitals(orbitals, lattice, WORKERS);
    float[] density = Volumes.density(orbitals, new double[] {2, 1, 0, -0.5}, lattice, WORKERS);
    double cell = Math.pow(lattice.spacing(), 3);
    for (int p = 0; p < 4; p++) {
      for (int q = 0; q <= p; q++) {
        double sum = 0;
        for (int at = 0; at < density.length; at++) {
          sum += values[p][at] * values[q][at];
        }
        assertThat(sum * cell).isCloseTo(p == q ? 1 : 0, within(1e-5));
      }
    }
    double electrons = 0;
    for (float value : density) {
      electrons += value * cell;
    }
    assertThat(electrons).isCloseTo(2.5, within(1e-5));
  }

  @Test
  void screeningLeavesOutNoMoreThanTheTolerance() {
    Random random = new Random(3);
    OrbitalValues orbitals = new OrbitalValues(system, set, 1e-6);
    for (int trial = 0; trial < 300; trial++) {
      double[] r = random.doubles(3, -5, 5).toArray();
      double[][] values = orbitals.at(new double[][] {{r[0]}, {r[1]}, {r[2]}});
      for (int orbital = 0; orbital < 4; orbital++) {
        assertThat(values[orbital][0]).isCloseTo(slowValue(orbital, r), within(1e-5));
      }
    }
  }

  private double slowValue(int orbital, double[] point) {
    double value = 0;
    int function = 0;
    for (Shell shell : system.basis().shells()) {
      double[] r = Vector3.add(point, -1, system.geometry().atoms().get(shell.atom()).position());
      for (String component : Shell.components(shell.angularMomentum())) {
        double angular = component.chars().mapToDouble(c -> r[c - 'x']).reduce(1, (a, b) -> a * b);
        for (int k = 0; k < shell.exponents().length; k++) {
          double exponent = shell.exponents()[k];
          value +=
              set.coefficient(orbital, function)
                  * shell.coefficients()[k]
                  * Shell.primitiveFactor(exponent, component)
                  * angular
                  * Math.exp(-exponent * Vector3.dot(r, r));
        }
        function++;
      }
    }
    return value;
  }

  @Test
  void aRydbergOrbitalGetsALowerIsovalueAndALargerBox() {
    Basis basis =
        new Basis(
            List.of(
                new Shell(0, 0, new double[] {0.5}, new double[] {1}),
                new Shell(0, 0, new double[] {0.008}, new double[] {1})));
    MolecularSystem atom =
        new MolecularSystem(new Geometry(List.of(new Atom("H", 1, 1, 3, 0, 0))), basis);
    List<Isosurface> surfaces =
        Isosurfaces.ofOrbitals(
            atom,
            new OrbitalSet("", OrbitalSet.Kind.OTHER, 2, new double[] {1, 0, 0, 1}, List.of()),
            WORKERS);
    assertThat(surfaces).extracting(Isosurface::isovalue).containsExactly(0.05, 0.01);
    // Its surface has a radius of 9.0 bohr.
    Lattice box = surfaces.get(1).lattice();
    assertThat(box.spacing() * box.counts()[0]).isBetween(18.5, 40.0);
  }

  @Test
  void aPlaneIsSeenAtASlantWithItsNormalUpright() {
    double[] normal = Vector3.unit(new double[] {1, 1, 1});
    List<Atom> atoms =
        List.of(
            new Atom("", 6, 6, 3, -3, 0),
            new Atom("", 6, 6, -3, 3, 0),
            new Atom("", 6, 6, 1, 1, -2));
    double[] seen = Vector3.apply(Isosurfaces.view(new Geometry(atoms)), normal);
    assertThat(seen[0]).isCloseTo(0, within(0.01));
    assertThat(Math.abs(seen[1])).isBetween(0.7, 0.9);
  }
}
