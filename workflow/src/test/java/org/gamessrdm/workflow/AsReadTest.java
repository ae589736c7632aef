package org.gamessrdm.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Real logs, taken as they are. */
class AsReadTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> meetsTheKnownFigures() {
    return RealFiles.expected("as_read.tsv").stream()
        .map(known -> DynamicTest.dynamicTest(known.toString(), () -> check(known)));
  }

  private void check(ExpectedRow known) throws IOException {
    Path log = RealFiles.data(known.text("file"));
    String block = Expectations.blockAt(log, known.text("block_line"));
    ExpectedRow ours =
        Results.summary(folder, log, DEFAULTS.asRead().block(block).state(known.text("state")))
            .get(0);
    Expectations.near(ours, known, "energy_printed", 0, 0);
    Expectations.near(ours, known, "weight", 1e-8, 0);
    Expectations.near(ours, known, "energy_rdm", 1e-9, 0);
    Expectations.near(ours, known, "energy_center", 1e-9, 0);
    Expectations.near(ours, known, "s2", 1e-6, 0);
    Expectations.eigenvalues(ours, known, 1e-13, 1e-5);
    Expectations.epsilons(ours, known, 1e-11, 1e-5);
    Expectations.occupations(folder, known.text("state"), known, 1e-6);
    String status = known.number("weight") < 0.99999 ? "truncated" : "unchecked";
    assertThat(ours.text("status")).isEqualTo(known.has("energy_rdm") ? "verified" : status);
  }

  @Test
  void truncatedVectorNamesItsRemedy() throws IOException {
    ExpectedRow row =
        Results.summary(folder, RealFiles.data("logs/aldet_be2_fci_26orb.log"), DEFAULTS.asRead())
            .get(0);
    assertThat(row.text("status")).isEqualTo("truncated");
    assertThat(row.text("note")).contains("92.3 %", "not the state", "PRTTOL=0.0 in $CIDET");
    assertThat(row.text("energy_rdm")).isEmpty();
  }

  @Test
  void coupledPairEnergyIsNamed() throws IOException {
    ExpectedRow row =
        Results.summary(folder, RealFiles.data("logs/ormas_hcn_acpf_72orb.log")).get(0);
    assertThat(row.text("status")).isEqualTo("truncated");
    assertThat(row.text("note")).contains("ACPF", "not variational");
  }

  @Test
  void aPunchFileIsReadOnlyWhenItsOrbitalsAreNeeded() throws IOException {
    Path log = Files.copy(Results.sample("lih.log"), folder.resolve("lih.log"));
    Files.writeString(folder.resolve("lih.dat"), " $VEC\n 1  1 not a number\n $END\n");
    assertThat(GamessRdm.analyze(log, DEFAULTS.asRead()).warnings())
        .noneMatch(text -> text.contains("lih.dat"));
    assertThat(GamessRdm.analyze(log).warnings())
        .anyMatch(text -> text.contains("lih.dat:2: expected"));
  }

  @Test
  void manyOrbitalsConvertAndAnalyse() throws IOException {
    Path log = RealFiles.data("logs/sformas_butadiene_134orb.log");
    GamessRdm.convert(log, "dataset", folder.resolve("data"), DEFAULTS.asRead());
    ExpectedRow row = Results.summary(folder, folder.resolve("data"), DEFAULTS.state(1)).get(0);
    assertThat(row.integer("nact")).isEqualTo(134);
  }
}
