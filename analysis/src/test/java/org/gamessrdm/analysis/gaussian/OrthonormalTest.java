package org.gamessrdm.analysis.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class OrthonormalTest {
  private static final Systems.Molecule MOLECULE = Systems.everyShell();
  private static final SymmetricMatrix OVERLAP = OneElectron.overlap(MOLECULE.system());

  @Test
  void inOrderEachOrbitalIsOrthogonalToTheGivenOnesBeforeIt() {
    OrbitalSet given = MOLECULE.random(5, 1);
    Orthonormal made = Orthonormal.inOrder(given, 5, OVERLAP);
    assertThat(made.deviation())
        .isCloseTo(Orthonormal.of(given, 5, OVERLAP).deviation(), within(1e-12));
    assertThat(Orthonormal.of(made.orbitals(), 5, OVERLAP).deviation()).isLessThan(1e-12);
    double[] both =
        DoubleStream.concat(
                Arrays.stream(given.coefficients()), Arrays.stream(made.orbitals().coefficients()))
            .toArray();
    SymmetricMatrix mixed =
        OneElectron.toOrbitals(
            OVERLAP, new OrbitalSet("", given.kind(), given.functions(), both, List.of()), 0, 10);
    for (int p = 0; p < 5; p++) {
      assertThat(mixed.get(5 + p, p)).isPositive();
      for (int q = 0; q < p; q++) {
        assertThat(mixed.get(5 + p, q)).isCloseTo(0, within(1e-12));
      }
    }
  }

  @Test
  void inOrderARepeatedOrbitalIsNoticed() {
    OrbitalSet given = MOLECULE.random(2, 1);
    System.arraycopy(
        given.coefficients(), 0, given.coefficients(), given.functions(), given.functions());
    assertThat(Orthonormal.inOrder(given, 2, OVERLAP).deviation()).isInfinite();
  }
}
