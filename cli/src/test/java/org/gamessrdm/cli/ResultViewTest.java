package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the terminal shows stands beside its own state. */
class ResultViewTest {
  @TempDir private Path folder;

  private String shown(Path log) {
    Run run = Run.of("analyze", log, "-o", folder.resolve("out"));
    assertThat(run.code()).as(run.err()).isZero();
    return run.out().replaceAll(" +", " ");
  }

  @Test
  void aStateOfARunWithSeveralCisIsNamedWithItsBlock() {
    assertThat(shown(RealFiles.archive("transitn_ch2_two_spins.log")))
        .contains("3 alpha and 3 beta", "4 alpha and 2 beta", "block state term eV")
        .containsPattern("(?m)^ 1 1 1A\\S* 1.699 ")
        .containsPattern("(?m)^ 2 1 3B1 0.000 ");
  }

  @Test
  void aPerturbedRootStandsBesideItsStateOrApart() throws IOException {
    Path log = RealFiles.faultCase("pt2-root-order-n2.log");
    assertThat(shown(log))
        .contains("MCQDPT2 (eV)")
        .containsPattern("(?m)^ 8 1Sigmau- 10.364 .* 10.641 ")
        .doesNotContain("no known state");
    Path withoutVectors = Run.altered(log, folder, "EIGENVECTORS OF THE SECOND", "LOST");
    assertThat(shown(withoutVectors))
        .contains("root of no known state", "-108.6937254")
        .doesNotContain("10.641");
  }

  @Test
  void aNoteNamesAllTheStatesThatItIsTrueOf() {
    Run run =
        Run.of(
            "analyze",
            RealFiles.data("logs/aldet_tmm_2orb_multispin.log"),
            "--as-read",
            "-o",
            folder);

    assertThat(run.out()).contains("States 1, 2, 3, 4 are unchecked");
  }

  @Test
  void solveShowsTheRootsThatItsFlagsAskFor() {
    Path file = Run.sample("water.FCIDUMP");
    Run run = Run.of("solve", file, "-o", folder, "--ncore", 1, "--ms2", 2, "--states", 2);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("5 alpha and 3 beta").containsPattern("(?m)^ +2 +solved ");
  }
}
