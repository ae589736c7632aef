package org.gamessrdm.analysis.orbitals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VirtualOrbitalsTest {
  private static final Geometry ATOM = new Geometry(List.of(new Atom("C", 6, 6, 0, 0, 0)));

  private static Shell shell(int l, double exponent) {
    return new Shell(0, l, new double[] {exponent}, new double[] {1});
  }

  @Test
  void canonicalOrbitalsHaveRisingEnergiesAndNoFockCoupling() {
    Basis basis =
        new Basis(
            List.of(
                shell(0, 8),
                shell(0, 1),
                shell(0, 0.3),
                shell(0, 0.1),
                shell(1, 2),
                shell(1, 0.5)));
    MolecularSystem system = new MolecularSystem(ATOM, basis);
    double[] two = new double[2 * basis.functions()];
    two[0] = 1;
    two[basis.functions() + 4] = 1;
    OrbitalSet given =
        new OrbitalSet("test", OrbitalSet.Kind.SCF, basis.functions(), two, List.of());
    OrbitalSet all =
        VirtualOrbitals.canonical(
            VirtualOrbitals.complete(given, basis, false, OneElectron.overlap(system)),
            1,
            2,
            system,
            new Workers(1),
            Progress.NONE);
    assertThat(all.coefficients()).startsWith(two);
    assertThat(Orthonormal.of(all, 10, OneElectron.overlap(system)).deviation()).isLessThan(1e-10);
    Hamiltonian bare =
        ActiveHamiltonian.of(system, all, 0, 10, new Workers(1), Progress.NONE).hamiltonian();
    SymmetricMatrix fock =
        SymmetricMatrix.of(
            10, (p, q) -> bare.h(p, q) + 2 * bare.eri(p, q, 0, 0) - bare.eri(p, 0, q, 0));
    for (int p = 3; p < 10; p++) {
      assertThat(fock.get(p, p)).isGreaterThan(fock.get(p - 1, p - 1) - 1e-10);
      for (int q = 2; q < p; q++) {
        assertThat(fock.get(p, q)).isCloseTo(0, within(1e-10));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCompletedSetIsOrthonormalAndKeepsToItsSpace(boolean spherical) {
    Basis basis =
        new Basis(
            List.of(
                shell(0, 1),
                shell(0, 0.3),
                shell(1, 0.5),
                shell(2, 0.8),
                shell(3, 0.7),
                shell(4, 0.9)));
    double[] first = new double[basis.functions()];
    first[0] = 1;
    SymmetricMatrix overlap = OneElectron.overlap(new MolecularSystem(ATOM, basis));
    OrbitalSet all =
        VirtualOrbitals.complete(
            new OrbitalSet("test", OrbitalSet.Kind.SCF, first.length, first, List.of()),
            basis,
            spherical,
            overlap);
    assertThat(all.count()).isEqualTo(spherical ? 26 : 36);
    assertThat(all.coefficients()).startsWith(first);
    assertThat(Orthonormal.of(all, all.count(), overlap).deviation()).isLessThan(1e-10);
    // On one centre, a pure d, f or g function has no overlap with an s or p function.
    for (int k = 0; spherical && k < all.count(); k++) {
      for (int low = 0; low < 5; low++) {
        double sum = 0;
        for (int high = 5; high < first.length; high++) {
          sum += overlap.get(low, high) * all.coefficient(k, high);
        }
        assertThat(sum).isCloseTo(0, within(1e-10));
      }
    }
  }
}
