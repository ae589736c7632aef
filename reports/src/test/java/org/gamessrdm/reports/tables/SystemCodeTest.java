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
import org.gamessrdm.model.log.EnergyKind;
import org.junit.jupiter.api.Test;

class SystemCodeTest {
  /** Of helium with an s and a d shell, and one orbital that has these shares of xx, yy and zz. */
  private static String code(double xx, double yy, double zz) {
    double[] one = {1};
    Molecule helium =
        new Molecule(
            new Geometry(List.of(new Atom("He", 2, 2, 0, 0, 0))),
            new Basis(List.of(new Shell(0, 0, one, one), new Shell(0, 2, one, one))),
            List.of(),
            List.of(
                new OrbitalSet(
                    "", OrbitalSet.Kind.CI, 7, new double[] {1, xx, yy, zz, 0, 0, 0}, List.of())),
            Molecule.UNKNOWN.names());
    return SystemCode.of(
        new Dataset(
            new Source("he.log", "", "", 1, 1L),
            "",
            "",
            EnergyKind.VARIATIONAL,
            new ActiveSpace(0, 1, 1, 1),
            null,
            helium,
            null,
            List.of()));
  }

  @Test
  void sphericalAndCartesianFunctionsAreTwoBasisSets() {
    assertThat(code(-0.01, -0.01, 0.020001))
        .isEqualTo(code(0, 0, 0))
        .isNotEqualTo(code(0.01, 0.01, 0.01));
    assertThat(code(0.01, 0.01, 0.01)).isEqualTo(code(0.002, 0, 0.03));
  }
}
