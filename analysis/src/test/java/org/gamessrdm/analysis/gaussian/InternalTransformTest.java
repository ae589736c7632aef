package org.gamessrdm.analysis.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InternalTransformTest {
  @ParameterizedTest
  @CsvSource({"true, 2, 8, 3", "false, 0, 9, 2", "false, 3, 5, 0"})
  void holdsTheIntegralsOfTheFullTransformThatHaveTwoInternalOrbitals(
      boolean everyShell, int core, int m, int internal) {
    Systems.Molecule molecule = everyShell ? Systems.everyShell() : Systems.chain(24);
    OrbitalSet orbitals = molecule.orbitals(core + m, 4);
    ActiveHamiltonian full =
        ActiveHamiltonian.of(molecule.system(), orbitals, core, m, new Workers(1), Progress.NONE);
    ActiveHamiltonian part = transform(molecule, orbitals, core, m, internal, 3);
    Hamiltonian expected = full.hamiltonian().flipping(i -> i % 3 == 1);
    Hamiltonian found = part.hamiltonian().flipping(i -> i % 3 == 1);
    assertThat(found.constant()).isCloseTo(expected.constant(), within(1e-9));
    assertThat(found.oneElectron()).containsExactly(expected.oneElectron(), within(1e-10));
    for (int at = 0; at < m * m * m * m; at++) {
      int[] n = {at % m, at / m % m, at / m / m % m, at / m / m / m};
      boolean held = IntStream.of(n).filter(i -> i < internal).count() >= 2;
      double sign = IntStream.of(n).filter(i -> i % 3 == 1).count() % 2 == 0 ? 1 : -1;
      assertThat(found.eri(n[0], n[1], n[2], n[3]))
          .isCloseTo(
              held ? sign * full.hamiltonian().eri(n[0], n[1], n[2], n[3]) : 0, within(1e-10));
    }
    assertThat(sums(part.withCore())).containsExactly(sums(full.withCore()), within(1e-9));
    assertThat(sums(DiagonalSums.of(found, m)))
        .containsExactly(sums(DiagonalSums.of(expected, m)), within(1e-9));
    assertThat(transform(molecule, orbitals, core, m, internal, 1).hamiltonian().held())
        .isEqualTo(part.hamiltonian().held());
    assertThatThrownBy(found::twoElectron).isInstanceOf(IllegalStateException.class);
  }

  private static ActiveHamiltonian transform(
      Systems.Molecule molecule, OrbitalSet orbitals, int core, int m, int internal, int threads) {
    return new InternalTransform(molecule.system(), orbitals, core, m, internal)
        .compute(IntegralKernels.forWork(0), new Workers(threads), Progress.NONE);
  }

  private static double[] sums(DiagonalSums sums) {
    return new double[] {sums.constant(), sums.oneElectron(), sums.coulomb(), sums.exchange()};
  }
}
