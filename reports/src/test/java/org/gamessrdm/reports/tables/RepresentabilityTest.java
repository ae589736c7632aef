package org.gamessrdm.reports.tables;

import static org.assertj.core.api.Assertions.assertThat;

import org.gamessrdm.reports.tables.Representability.Eigenvalue;
import org.junit.jupiter.api.Test;

class RepresentabilityTest {
  @Test
  void onlyALargeMatrixGivesEqualEigenvaluesOneRow() {
    assertThat(Representability.block("t_aa", new double[2000])).hasSize(2000);
    double[] values = new double[2001];
    values[0] = -1e-17;
    values[1999] = 1e-12;
    values[2000] = 1;
    assertThat(Representability.block("t_aa", values))
        .containsExactly(
            new Eigenvalue("t_aa", 1, -1e-17, 1999),
            new Eigenvalue("t_aa", 2000, 1e-12, 1),
            new Eigenvalue("t_aa", 2001, 1, 1));
  }
}
