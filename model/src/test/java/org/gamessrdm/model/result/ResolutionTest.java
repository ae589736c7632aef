package org.gamessrdm.model.result;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gamessrdm.model.ActiveSpace;
import org.junit.jupiter.api.Test;

class ResolutionTest {
  /** 2 + 1 electrons in 5 orbitals, over a core of 2; the centre lies 10 Eh above the state. */
  private static Resolution of(
      double error, double particle, double hole, Centre centre, boolean core) {
    return new Resolution(
        new ActiveSpace(2, 5, 2, 1),
        core,
        50,
        error,
        centre,
        2,
        new Border(particle, hole),
        new Energies(-20, -10.0, -10 * Math.min(particle, hole)));
  }

  @Test
  void theVectorsErrorEntersSquaredAndScaledByTheCentre() {
    // (2e-6)² over 3 − 1 electrons, times C(10,2).
    Resolution identity = of(1e-6, 5e-11, 3.14e-4, Centre.IDENTITY, false);
    assertThat(identity.particleFloor()).isCloseTo(2e-12, within(1e-15));
    assertThat(requireNonNull(identity.particleBorder()).magnitude())
        .isCloseTo(9e-11, within(1e-13));
    assertThat(identity.holeBorder()).hasToString("3.1e-4");
    assertThat(identity.energyError()).hasToString("<1e-9");
    // The least weight is that of the αβ block, 2/3 over 25.
    assertThat(of(1e-6, 5e-11, 1, Centre.SPIN, false).particleBorder()).hasToString("<8e-11");
    // With the core: over 7 − 1 electrons, times C(14,2).
    assertThat(of(1e-6, 5e-11, 1, Centre.IDENTITY, true).particleBorder()).hasToString("<7e-11");
  }

  @Test
  void anExactVectorIsLimitedByRoundOff() {
    assertThat(of(0, 1e-15, 1, Centre.IDENTITY, false).particleBorder()).hasToString("<2e-14");
    assertThat(of(0, 3.6e-13, 1, Centre.IDENTITY, false).particleBorder()).hasToString("4e-13");
    assertThat(of(0, 3.6e-9, 1, Centre.IDENTITY, false).energyError()).hasToString("3.6e-8");
  }

  @Test
  void aNegativeFigureIsNeverShownAsADistance() {
    assertThat(of(0, -4.2e-9, 1, Centre.IDENTITY, false).particleBorder()).hasToString("<5e-9");
  }

  @Test
  void roundingCarriesIntoTheExponent() {
    assertThat(new Reading(9.96e-8, false, 2)).hasToString("1.0e-7");
    assertThat(new Reading(9.1e-8, true, 1)).hasToString("<1e-7");
    assertThat(new Reading(20, false, 2)).hasToString("2.0e1");
  }
}
