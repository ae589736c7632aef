package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files, the messages and the exit codes of {@code minimize}. */
class MinimizeTest {
  private static final Path WATER = Run.sample("water.FCIDUMP");

  @TempDir Path folder;

  private Run run(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("minimize", "-o", folder), Stream.of(arguments)).toArray());
  }

  private ExpectedRow minimize(Object... arguments) throws IOException {
    Run run = run(arguments);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.err()).isEmpty();
    return row("minimum.csv");
  }

  private ExpectedRow row(String file) throws IOException {
    return Run.rows(folder.resolve(file)).get(0);
  }

  @Test
  void reportsOfALogCannotBeTakenForAState() throws IOException {
    Path log = Run.sample("water.log");
    ExpectedRow ours = minimize(log, "--conditions", "paper");
    assertThat(ours.header())
        .startsWith(
            "file",
            "conditions",
            "method",
            "energy",
            "lower_bound",
            "primal_error",
            "dual_error",
            "iterations",
            "converged");
    ExpectedRow summary = row("summary.csv");
    assertThat(summary.text("status")).isEqualTo("minimized");
    assertThat(summary.has("energy_printed")).isFalse();
    assertThat(summary.text("note")).contains("below full CI", "loose");
    assertThat(summary.number("energy_rdm")).isCloseTo(ours.number("energy"), within(1e-9));
    assertThat(folder.resolve("table-determinants.tex")).doesNotExist();
    assertThat(folder.resolve("report.tex")).content().contains("\\textbf{minimized}");
    assertThat(folder.resolve("minimum.npz")).isNotEmptyFile();
    assertThat(Run.of("table", folder, "-o", folder.resolve("table")).code()).isZero();

    double printed = Run.analyze(folder, log).get(0).number("energy_printed");
    assertThat(ours.number("energy_ci")).isCloseTo(printed, within(2e-6));
    assertThat(folder.resolve("minimum.csv")).isNotEmptyFile();
  }

  @Test
  void saysWhenItHasNotConverged() throws IOException {
    Run run = run(WATER, "--max-iterations", 5, "--quiet");
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).contains("not converged after 5");
    ExpectedRow ours = row("minimum.csv");
    assertThat(ours.text("converged")).isEqualTo("false");
    assertThat(ours.number("lower_bound")).isLessThan(ours.number("energy_ci"));
    assertThat(row("summary.csv").text("status")).isEqualTo("unconverged");
  }

  @Test
  void choosesTheMethodAndSaysWhatItWillTake() throws IOException {
    assertThat(run(WATER).out())
        .contains("Method: interior. Estimated time on one core: under 1 s");
    assertThat(row("minimum.csv").text("method")).isEqualTo("interior");
    Run large = run(RealFiles.data("variational/h20-sto3g.fcidump"), "--budget", 1);
    assertThat(large.code()).isEqualTo(1);
    assertThat(large.err())
        .contains("the method boundary was not started", "raise that with --budget");
  }

  @Test
  void aBudgetEndsARunThatTakesLongerThanUsual() throws IOException {
    Run run =
        run(WATER, "--ncore", 3, "--method", "boundary", "--tolerance", 1e-16, "--budget", 0.05);
    assertThat(run.code()).as(run.err()).isEqualTo(4);
    assertThat(run.err()).contains("used up its --budget");
    assertThat(row("minimum.csv").number("iterations")).isLessThan(5000);
  }

  @Test
  void refusesWhatItCannotDo() throws IOException {
    assertThat(run(WATER, "--nelec", 1, "--ms2", 1).err()).contains("two or more active electrons");
    assertThat(run(WATER, "--conditions", "PQT").code()).isEqualTo(2);
    assertThat(run(WATER, "--tolerance", "NaN").code()).isEqualTo(2);
    assertThat(run(WATER, "--max-iterations", 0).code()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
    Path copy = Files.copy(WATER, folder.resolve("water"));
    assertThat(run(copy, "--export-sdpa", copy).code()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(WATER);
  }
}
