package org.gamessrdm.reports.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.log.EnergyKind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SystemCodeTest {
  /** Of helium with an s and two d shells; its one orbital, if any, has shares of xx, yy and zz. */
  private static String code(String checksum, @Nullable Integer dropped, double... shares) {
    double[] one = {1};
    Shell d = new Shell(0, 2, one, one);
    double[] orbital = new double[13];
    System.arraycopy(shares, 0, orbital, 1, shares.length);
    Molecule helium =
        new Molecule(
            new Geometry(List.of(new Atom("He", 2, 2, 0, 0, 0))),
            new Basis(List.of(new Shell(0, 0, one, one), d, d), dropped),
            List.of(),
            shares.length == 0
                ? List.of()
                : List.of(new OrbitalSet("", OrbitalSet.Kind.CI, 13, orbital, List.of())),
            Molecule.UNKNOWN.names());
    return SystemCode.of(
        new Dataset(
            new Source("he.log", checksum, "", 1, 1L),
            "",
            "",
            EnergyKind.VARIATIONAL,
            new ActiveSpace(0, 1, 1, 1),
            null,
            helium,
            null,
            List.of(),
            StateList.UNKNOWN));
  }

  @Test
  void theLogsOwnWordTellsSphericalFromCartesianWithoutOrbitals() {
    assertThat(code("a", 2)).isEqualTo(code("b", 2, 0, 0, 0));
    assertThat(code("a", 0)).isEqualTo(code("b", 0, 0, 0, 0));
    assertThat(List.of(code("a", 0), code("a", 1), code("a", 2))).doesNotHaveDuplicates();
  }

  @Test
  void theOrbitalsOfAnOlderDatasetTellIt() {
    assertThat(code("a", null, -0.01, -0.01, 0.020001)).isEqualTo(code("b", 2));
    assertThat(code("a", null, 0.002, 0, 0.03)).isEqualTo(code("b", 0));
  }

  @Test
  void aJobThatShowsNeitherSharesNoZero() {
    assertThat(List.of(code("a", null), code("b", null), code("a", 0), code("a", 2)))
        .doesNotHaveDuplicates();
  }
}
