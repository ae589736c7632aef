package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One real log of each kind that needs more than a plain CI's orbitals and space. */
class KindsOfLogTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "core potentials in GUGA, ../archive/ecp_guga_inh2",
    "transition moments, ../archive/transitn_ch",
    "two spins, ../archive/transitn_ch2_two_spins",
    "spin-orbit with a core potential, ../archive/transitn_as_ecp",
    "C4v, ../archive/transitn_nh_c4v",
    "D4h, ../archive/wide_mcscf_c_d4h",
    "ORMAS before MRPT2, ../archive/ormas_lif_mrpt2",
    "RAS, ../archive/gmcci_benzene_ras",
    "a list in the deck, logs/genci_c2",
    "orbitals after an optimisation, ../archive/guga_hf2_opt",
    "CIS with SAPs, ../archive/cis_h2o_saps_2018",
    "CIS with determinants, logs/cis_h2o_dets_2005",
    "spin-flip CIS, logs/sfcis_dfe",
    "asterisks after the table, ../archive/aldet_meoh_analysis",
    "Slater shell names, ../archive/aldet_he_slater_names",
    "wide columns, ../archive/wide_guga_c_d2h"
  })
  void isVerifiedWithoutARemedy(String kind, String job) throws IOException {
    assertThat(Results.summary(folder, RealFiles.data(job + ".log")))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.text("status")).as(row.text("note")).isEqualTo("verified");
              assertThat(row.text("note")).doesNotContainIgnoringCase("rerun");
            });
  }
}
