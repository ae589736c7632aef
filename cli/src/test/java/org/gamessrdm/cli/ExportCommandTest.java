package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing the state, refusals, warnings and batches of {@code convert --to}. */
class ExportCommandTest {
  @TempDir Path folder;

  @Test
  void aVerifiedStateIsExportedInSilence() {
    Run run =
        Run.of(
            "convert",
            Run.sample("water.log"),
            "--to",
            "npz",
            "-o",
            folder.resolve("a/w.npz"),
            "--quiet");
    assertThat(run).isEqualTo(new Run(0, "", ""));
    assertThat(folder.resolve("a/w.npz")).isNotEmptyFile();
  }

  @Test
  void aTruncatedStateIsNamedSoOnStandardErrorAndInTheFile() {
    Path file = folder.resolve("lih.xml");
    Run run =
        Run.of(
            "convert",
            Run.sample("lih.log"),
            "--as-read",
            "--to",
            "qmcpack",
            "-o",
            file,
            "--quiet");
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("state 1 is truncated", "--state chooses another");
    assertThat(file).content().contains("Status: truncated. State 1 of lih.log");
  }

  @ParameterizedTest
  @CsvSource({"fcidump, the integrals", "molden, the orbitals"})
  void whatIsMissingIsSaidAndNothingIsWritten(String format, String missing) {
    Run run =
        Run.of(
            "convert",
            Run.sample("lih.log"),
            "--as-read",
            "--to",
            format,
            "-o",
            folder.resolve("a/b"));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("expected " + missing, "without --as-read");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMismatchHasItsExitCode() throws IOException {
    Path log = Run.copy(Run.sample("water.log"), folder);
    Path other = folder.resolve("other");
    Files.writeString(
        other,
        Files.readString(Run.sample("water.FCIDUMP"))
            .replaceFirst("\\S+(\\s+0\\s+0\\s+0\\s+0)", "1.0$1"));
    Run run =
        Run.of("convert", log, "--integrals", other, "--to", "npz", "-o", folder.resolve("w.npz"));
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains("mismatch");
    assertThat(Run.of("analyze", folder.resolve("w.npz")).code()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"water.log", "water.FCIDUMP"})
  void noInputIsOverwritten(String name) throws IOException {
    Path log = Run.copy(Run.sample("water.log"), folder, "FCIDUMP");
    Run run = Run.of("convert", log, "--to", "fcidump", "-o", folder.resolve(name));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("no input is ever changed");
    assertThat(folder.resolve(name)).hasSameBinaryContentAs(Run.sample(name));
  }

  @ParameterizedTest
  @CsvSource({
    "molden, --cutoff, 0.1, goes with --to qmcpack",
    "molden, --weight, 0.9, --weight goes with --to qmcpack",
    "qmcpack-run, --weight, 1.5, expected a weight",
    "qmcpack, --cutoff, NaN, expected a cutoff",
    "npz, --trexio-version, 2.6, goes with --to trexio",
    "trexio, --trexio-version, 3.0, expected a TREXIO version"
  })
  void aChoiceThatCannotApplyIsWrongUsage(String format, String flag, String value, String said) {
    Path file = folder.resolve("none");
    Run run = Run.of("convert", Run.sample("water.log"), "--to", format, "-o", file, flag, value);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(said);
  }

  @Test
  void anUnknownFormatIsWrongUsage() {
    Run run = Run.of("convert", Run.sample("water.log"), "--to", "pdb", "-o", folder);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("dataset, fcidump, npz");
  }

  @Test
  void aBatchWritesAQmcpackFolderForEachJob() throws IOException {
    Run.copy(Run.sample("water.log"), folder.resolve("in"), "FCIDUMP");
    Object[] command = {
      "convert", folder.resolve("in"), "--to", "qmcpack-run", "--weight", 0.999, "-o", folder
    };
    assertThat(Run.of(command).code()).isZero();
    assertThat(folder.resolve("water.qmc/psi.wfnoj.xml")).content().contains("a weight of 0.999");
    assertThat(Run.of(command).out()).contains("1 unchanged and skipped");
  }

  @Test
  void aBatchWritesAFileForEachJobAndSkipsWhatIsDone() throws IOException {
    Run.copy(Run.sample("water.log"), folder.resolve("a"), "FCIDUMP");
    Run.copy(Run.sample("nh2.log"), folder.resolve("a"), "FCIDUMP");
    Files.writeString(folder.resolve("bad.log"), "nothing\n");
    // Exports among their logs are no new jobs.
    Object[] command = {"convert", folder, "--to", "npz", "-o", folder};
    assertThat(Run.of(command).code()).isOne();
    assertThat(Run.rows(folder.resolve("converted.csv")))
        .map(row -> row.text("status") + " " + row.text("output"))
        .containsExactly("verified a/nh2.npz", "verified a/water.npz", "failed ");
    Files.delete(folder.resolve("a/nh2.npz"));
    assertThat(Run.of(command).out()).contains("3 jobs (1 unchanged and skipped)");
    assertThat(Run.analyze(folder.resolve("out"), folder.resolve("a")))
        .map(row -> row.text("status"))
        .containsExactly("verified", "verified", "verified", "verified");
  }
}
