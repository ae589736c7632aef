package org.gamessrdm.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InternalCoordinateTest {
  /** Atom 4 stands over atom 3, whose bond to atom 2 lies along z; atom 1 is towards x. */
  @ParameterizedTest
  @ValueSource(doubles = {-150, -60, 0, 35, 90, 180})
  void aTwistedChainHasItsCoordinates(double dihedral) {
    double turn = Math.toRadians(dihedral);
    Geometry chain =
        new Geometry(
            List.of(
                atom(1, 0, -1),
                atom(0, 0, 0),
                atom(0, 0, 2),
                atom(Math.cos(turn), Math.sin(turn), 2)));
    assertThat(of(2, 3).in(chain)).isCloseTo(2 * 0.529177, within(1e-6));
    assertThat(of(1, 2, 3).in(chain)).isCloseTo(135, within(1e-6));
    assertThat(of(1, 2, 3, 4).in(chain)).isCloseTo(dihedral, within(1e-6));
    assertThat(of(4, 3, 2, 1).in(chain)).isCloseTo(dihedral, within(1e-6));
  }

  @Test
  void threeAtomsInALineHaveNoDihedral() {
    Geometry line =
        new Geometry(List.of(atom(0, 0, -1), atom(0, 0, 0), atom(0, 0, 2), atom(1, 0, 2)));
    assertThatThrownBy(() -> of(1, 2, 3, 4).in(line)).hasMessageContaining("in a line");
  }

  private static InternalCoordinate of(Integer... atoms) {
    return new InternalCoordinate(List.of(atoms));
  }

  private static Atom atom(double x, double y, double z) {
    return new Atom("H", 1, 1, x, y, z);
  }
}
