package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Expectations;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On gas-phase MCSCF logs, {@code --infer} agrees with ordinary recovery or declines. */
class BlindInferenceTest {
  private static final int BUDGET = 30;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../archive/ecp_mcscf_benzene",
        "../archive/ecp_mcscf_c2",
        "logs/ff_xmcqdpt_butadiene",
        "../archive/genci_h2co_mcscf",
        "logs/gmcci_co",
        "logs/guga_casscf_ecp_nprt2_2018",
        "logs/guga_o2_triplet_casscf_nprt2",
        "logs/guga_h2o_casscf_ecp",
        "logs/mcqdpt_butadiene",
        "logs/mcscf_aldet_1orb",
        "logs/mcscf_aldet_5orb",
        "logs/mcscf_aldet_benzene_2018",
        "logs/mcscf_c2h4_sa_opt",
        "logs/mcscf_ch2_opt_2024",
        "logs/mcscf_cn_doublet",
        "logs/mcscf_genci_hno",
        "../archive/mcscf_h2cph_dipoles",
        "logs/mcscf_h2o_ecp_cas88",
        "logs/mcscf_he",
        "logs/mcscf_lih_sa",
        "../archive/mcscf_mgfh_dipoles",
        "logs/mcscf_ormas_h2o_opt",
        "../archive/ormas_lif_mrpt2"
      })
  void agreesWithOrdinaryRecovery(String job) throws IOException {
    Path log = RealFiles.data(job + ".log");
    List<ExpectedRow> blind =
        Results.summary(folder.resolve("blind"), log, DEFAULTS.infer().budget(BUDGET));
    assertThat(blind).extracting(row -> row.text("status")).contains("inferred");
    List<ExpectedRow> ordinary = Results.summary(folder.resolve("ordinary"), log);
    for (int k = 0; k < blind.size(); k++) {
      if (blind.get(k).text("status").equals("inferred")) {
        compare(blind.get(k), ordinary.get(k));
      }
    }
  }

  private void compare(ExpectedRow blind, ExpectedRow ordinary) throws IOException {
    assertThat(ordinary.text("status")).isEqualTo("verified");
    double error = blind.number("vector_error") + ordinary.number("vector_error");
    Expectations.eigenvalues(blind, ordinary, error, 0);
    String state = blind.text("state");
    assertThat(Expectations.occupations(folder.resolve("blind"), state))
        .containsExactly(
            Expectations.occupations(folder.resolve("ordinary"), state), within(error));
  }

  /** A table of CSFs that is not recovered has no determinants, so it ends in an error. */
  @ParameterizedTest
  @CsvSource({
    "../archive/wide_mcscf_c_d4h, false, no printed CI coefficients could confirm a fit",
    "logs/ff_guga_sih2_triplet, false, no printed CI coefficients could confirm a fit",
    "logs/guga_c2h4_casscf_2006_suspect, false, no printed CI coefficients could confirm a fit",
    "logs/guga_diabat_h4, false, the log prints neither natural orbitals",
    "logs/mcscf_ormas_c2_scan, true, no one-electron integrals were found",
    "logs/mrpt_nbh_ecp_manystates, true, the log prints neither natural orbitals"
  })
  void declinesWithAReason(String job, boolean hasRows, String reason) throws IOException {
    Path log = RealFiles.data(job + ".log");
    Options options = DEFAULTS.infer().budget(BUDGET).state(1);
    String why = "the state cannot be inferred, as " + reason;
    if (hasRows) {
      ExpectedRow row = Results.summary(folder, log, options).get(0);
      assertThat(row.text("status")).isEqualTo("truncated");
      assertThat(row.text("note")).contains(why);
    } else {
      assertThatThrownBy(() -> GamessRdm.analyze(log, options)).hasMessageContaining(why);
    }
  }
}
