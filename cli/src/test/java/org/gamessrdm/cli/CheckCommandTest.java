package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gamessrdm.testkit.ExpectedRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags, the output and the exit codes of {@code check} and {@code purify}. */
class CheckCommandTest {
  @TempDir private Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  /** Two electrons in two orbitals. A pure state has a coupling of 0.6, and none has more. */
  private Path pair(double coupling) throws IOException {
    return Files.writeString(
        file("pair"), "1 1 1 1 1.8\n2 2 2 2 0.2\n1 2 1 2 %1$s\n2 1 2 1 %1$s\n".formatted(coupling));
  }

  @Test
  void theLastLineAndTheExitCodeAreTheVerdict() throws IOException {
    Run pure = Run.of("check", pair(0.6), "--lowest-spin");
    assertThat(pure.code()).isZero();
    assertThat(pure.out())
        .contains("2 electrons")
        .endsWith("verdict: pass" + System.lineSeparator());
    Run beyond = Run.of("check", pair(0.61));
    assertThat(beyond.code()).isEqualTo(5);
    assertThat(beyond.out())
        .contains(">= 0  FAILS")
        .endsWith("verdict: fail" + System.lineSeparator());
    assertThat(beyond.err()).isEmpty();
    assertThat(Run.of("check", file("pair"), "--tolerance", 0.1).code()).isZero();
    assertThat(Run.of("check", file("none")).code()).isOne();
  }

  @Test
  void flagsSayHowToReadAListing() throws IOException {
    Path listing = Files.writeString(file("a"), "0 1 0 1 1\n");
    Run run =
        Run.of(
            "check",
            listing,
            "--spin=interleaved",
            "--index-order=physicist",
            "--unique",
            "--base=0",
            "--norb=3",
            "--nelec=2",
            "--ms2=0",
            "--conditions=paper");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("3 orbitals", "the conditions paper");
  }

  @Test
  void purifySaysWhatItDidAndKeepsItsInput() throws IOException {
    Path noisy = pair(0.7);
    Run run = Run.of("purify", noisy, "-o", file("clean.npz"));
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("Estimated time", "Moved by");
    assertThat(Run.of("check", file("clean.npz")).code()).isZero();

    Run brief = Run.of("purify", noisy, "-o", file("b.npz"), "--max-iterations", 2);
    assertThat(brief.code()).isEqualTo(4);
    assertThat(brief.err()).contains("Raise --max-iterations");
    assertThat(Run.of("purify", noisy, "-o", noisy).code()).isEqualTo(2);
    assertThat(Run.of("purify", noisy, "-o", file("c"), "--budget", -1).code()).isEqualTo(2);
  }

  @Test
  void analyzeAndCheckAgreeOnASample() throws IOException {
    Path log = Run.sample("water.log");
    Run run = Run.of("analyze", "--conditions", log, "-o", file("out"), "--largest-block", 400);
    assertThat(run.out()).contains("min of T2");
    assertThat(Files.readString(file("out/report.tex"))).contains("table-conditions");
    ExpectedRow row = Run.rows(file("out/conditions.csv")).get(0);
    assertThat(Run.of("convert", log, "--to", "npz", "-o", file("a.npz")).code()).isZero();
    assertThat(Run.of("check", file("a.npz"), "--largest-block", 400, "-o", folder).code())
        .isZero();
    Map<String, Double> found =
        Run.rows(file("check.csv")).stream()
            .filter(finding -> finding.has("value"))
            .collect(
                Collectors.toMap(
                    finding -> finding.text("quantity"), finding -> finding.number("value")));
    for (String name : List.of("min_p", "min_q", "min_g", "min_t1")) {
      assertThat(row.number(name)).isCloseTo(found.get(name), within(1e-12));
    }
    ExpectedRow summary = Run.analyze(file("out"), log).get(0);
    assertThat(found.get("eps_minus_1")).isCloseTo(summary.number("eps_minus_1"), within(1e-12));
    assertThat(file("out/conditions.csv")).doesNotExist();
  }

  @Test
  void aBatchMergesTheConditionsOfItsJobs() throws IOException {
    Run.copy(Run.sample("water.log"), file("in/a"));
    Run.copy(Run.sample("water.log"), file("in/b"));
    Run.analyze(file("out"), file("in"), "--as-read", "--conditions", "--largest-block", 200);
    assertThat(Run.rows(file("out/conditions.csv")))
        .hasSize(2)
        .allMatch(row -> row.has("min_g") && !row.has("min_t2") && row.text("note").contains("T2"));
  }
}
