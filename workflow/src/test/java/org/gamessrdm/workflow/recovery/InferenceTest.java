package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gamessrdm.api.Calculation;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Expectations;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs with solvent or fragments become inferred, and only if the log confirms the fit. */
class InferenceTest {
  private static final String SOLVATED = "logs/mcscf_hcn_pcm.log";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> meetsTheKnownFigures() {
    return RealFiles.expected("inferred.tsv").stream()
        .map(known -> DynamicTest.dynamicTest(known.text("file"), () -> check(known)));
  }

  private void check(ExpectedRow known) throws IOException {
    Path log = RealFiles.data(known.text("file"));
    String state = known.text("state");
    String block = Expectations.blockAt(log, known.text("line"));
    ExpectedRow ours = Results.summary(folder, log, DEFAULTS.block(block).state(state)).get(0);
    assertThat(ours.text("status")).as(ours.text("note")).isEqualTo("inferred");
    Expectations.near(ours, known, "s2", 1e-6, 0);
    Expectations.eigenvalues(ours, known, 1e-8, 0.02);
    Expectations.epsilons(ours, known, 1e-8, 0.02);
    Expectations.occupations(folder, state, known, 2e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"efp_pcm_mcscf_h2co", "efp_mcscf_averaged", "pcm_ormas_h2co", "ssvpe_guga_h2o"})
  void isInferred(String job) throws IOException {
    assertThat(Results.summary(folder, RealFiles.archive(job + ".log")))
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(row.text("status")).as(row.text("note")).isEqualTo("inferred"));
  }

  @Test
  void theBlockBeforeTheSolventIsVerified() throws IOException {
    ExpectedRow row = Results.summary(folder, RealFiles.data(SOLVATED), DEFAULTS.block(2)).get(0);
    assertThat(row.text("status")).as(row.text("note")).isEqualTo("verified");
    assertThat(row.text("note_codes")).contains("gas_phase");
  }

  @Test
  void aChangedCoefficientIsDeclined() throws IOException {
    declines(
        Results.altered(RealFiles.data(SOLVATED), folder, "-0.1364306270", "-0.1374306270"),
        DEFAULTS);
  }

  @Test
  void aWrongSpaceIsDeclined() throws IOException {
    Path log = RealFiles.data("logs/mcscf_ormas_h2o_opt.log");
    String min = "MIN NO OF ELECS IN EACH SPACE    =";
    String max = "MAX NO OF ELECS IN EACH SPACE    =";
    log = Results.altered(log, folder, min + "   2   2", min + "   0   0");
    declines(Results.altered(log, folder, max + "   2   2", max + "   4   4"), DEFAULTS.infer());
  }

  private void declines(Path log, Options options) throws IOException {
    assertThat(Results.summary(folder, log, options))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.text("status")).isEqualTo("truncated");
              assertThat(row.text("vector_source")).startsWith("printed");
              assertThat(row.text("note_codes")).as(row.text("note")).contains("not_inferred");
            });
  }

  @Test
  void aDatasetKeepsTheStatusAndNoTotalEnergyIsClaimed() throws IOException {
    Path data = folder.resolve("data");
    GamessRdm.convert(RealFiles.data(SOLVATED), "dataset", data, DEFAULTS);
    ExpectedRow row = Results.summary(folder, data).get(0);
    assertThat(row.text("status")).isEqualTo("inferred");
    assertThat(row.number("vector_error")).isBetween(1e-7, 1e-3);
    assertThat(Stream.of("energy_rdm", "energy_center", "energy_border").map(row::text))
        .containsOnly("");
    assertThat(folder.resolve("report.tex")).content().contains("Inferred: ");

    Calculation saved = GamessRdm.load(data);
    saved.export("fcidump", folder.resolve("FCIDUMP"));
    assertThat(saved.warnings())
        .anyMatch(text -> text.contains("are fitted, and are not the job's own"));
  }
}
