package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
        Run.analyze(folder, log, "--as-read", "--block", block, "--state", known.text("state"))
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
        Run.analyze(folder, RealFiles.data("logs/aldet_be2_fci_26orb.log"), "--as-read").get(0);
    assertThat(row.text("status")).isEqualTo("truncated");
    assertThat(row.text("note")).contains("92.3 %", "not the state", "PRTTOL=0.0 in $CIDET");
    assertThat(row.text("energy_rdm")).isEmpty();
  }

  @Test
  void coupledPairEnergyIsNamed() throws IOException {
    ExpectedRow row = Run.analyze(folder, RealFiles.data("logs/ormas_hcn_acpf_72orb.log")).get(0);
    assertThat(row.text("status")).isEqualTo("truncated");
    assertThat(row.text("note")).contains("ACPF", "not variational");
  }

  @Test
  void aPunchFileIsReadOnlyWhenItsOrbitalsAreNeeded() throws IOException {
    Path log = Files.copy(Run.sample("lih.log"), folder.resolve("lih.log"));
    Files.writeString(folder.resolve("lih.dat"), " $VEC\n 1  1 not a number\n $END\n");
    Path out = folder.resolve("out");
    assertThat(Run.of("analyze", log, "-o", out, "--as-read").err()).doesNotContain("lih.dat");
    assertThat(Run.of("analyze", log, "-o", out).err()).contains("lih.dat:2: expected");
  }

  @Test
  void manyOrbitalsConvertAndAnalyse() throws IOException {
    Path log = RealFiles.data("logs/sformas_butadiene_134orb.log");
    assertThat(Run.of("convert", log, "--as-read", "-o", folder.resolve("data")).code()).isZero();
    ExpectedRow row = Run.analyze(folder, folder.resolve("data"), "--state", 1).get(0);
    assertThat(row.integer("nact")).isEqualTo(134);
  }

  @Test
  void everyLogGetsRowsOrAReason() throws IOException {
    Path logs = RealFiles.data("logs");
    assertThat(Run.of("analyze", "--as-read", logs, "-o", folder).code()).isEqualTo(1);
    List<ExpectedRow> rows = Run.rows(folder.resolve("summary.csv"));
    try (Stream<Path> files = Files.list(logs)) {
      assertThat(rows.stream().map(row -> row.text("file")).distinct())
          .containsExactlyInAnyOrderElementsOf(
              files.map(Path::toString).filter(name -> name.endsWith(".log")).toList());
    }
    assertThat(rows)
        .allSatisfy(
            row -> assertThat(row.text("note")).isNotEmpty().doesNotContain("internal error"));
  }
}
