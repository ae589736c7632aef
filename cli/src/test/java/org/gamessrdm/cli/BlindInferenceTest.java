package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        Run.analyze(folder.resolve("blind"), log, "--infer", "--budget", BUDGET);
    assertThat(blind).extracting(row -> row.text("status")).contains("inferred");
    List<ExpectedRow> ordinary = Run.analyze(folder.resolve("ordinary"), log);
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
  @ValueSource(
      strings = {
        "../archive/gmcci_benzene_ras",
        "logs/gmcci_co",
        "../archive/wide_mcscf_c_d4h",
        "logs/ff_guga_sih2_triplet",
        "logs/guga_c2h4_casscf_2006_suspect",
        "logs/guga_diabat_h4",
        "logs/ff_guga_tfbz_xmcqdpt",
        "logs/mcscf_ormas_c2_scan",
        "logs/mrpt_nbh_ecp_manystates"
      })
  void declinesWithAReason(String job) throws IOException {
    Run run =
        Run.of(
            "analyze", RealFiles.data(job + ".log"), "-o", folder, "--infer", "--budget", BUDGET);
    if (run.code() == 0) {
      assertThat(Run.rows(folder.resolve("summary.csv")))
          .allSatisfy(
              row -> {
                assertThat(row.text("status")).isIn("truncated", "unchecked");
                assertThat(row.text("note")).contains("Not recovered: ");
              });
    } else {
      assertThat(run.err()).contains("Not recovered: ");
    }
  }
}
