package org.gamessrdm.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.converters.export.IntegralList;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** He-H2 with its F09, F10 and F12. */
class ScratchFilesTest {
  @TempDir Path folder;

  private static Path log() {
    return RealFiles.data("binary/heh2_ormas_fci.log");
  }

  @Test
  void isVerifiedInSilence() throws IOException {
    Run run = Run.of("analyze", log(), "-o", folder);
    assertThat(run.code()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("verified", "-4.0544723546", "33293");
    assertThat(folder.resolve("report.tex")).isNotEmptyFile();
    ExpectedRow row = Run.rows(folder.resolve("summary.csv")).get(0);
    assertThat(row.text("vector_source")).contains("F12");
    assertThat(row.text("integral_source")).contains("F09");
  }

  @Test
  void scratchFolderIsSearched() throws IOException {
    Path alone = Run.copy(log(), folder.resolve("home"));
    Files.delete(Run.copy(log(), folder.resolve("scr"), "F09", "F10", "F12"));
    assertThat(Run.analyze(folder, alone, "--as-read").get(0).text("status"))
        .isEqualTo("truncated");
    assertThat(
            Run.analyze(folder, alone, "--as-read", "--scratch", folder.resolve("scr"))
                .get(0)
                .text("status"))
        .isEqualTo("verified");
  }

  @Test
  void datasetGivesTheSameFiguresAndBytes() throws IOException {
    Path data = folder.resolve("data");
    Path again = folder.resolve("again");
    assertThat(Run.of("convert", log(), "-o", data).code()).isZero();
    assertThat(Run.of("convert", data, "-o", again, "--threads", 1).code()).isZero();
    try (Stream<Path> files = Files.list(data)) {
      // The hidden record names the input, which differs.
      files
          .filter(file -> !file.endsWith(".gamess-rdm-files"))
          .forEach(
              file -> assertThat(again.resolve(file.getFileName())).hasSameBinaryContentAs(file));
    }
    List<String> fromLog = Run.analyze(folder, log()).get(0).cells();
    List<String> fromData = Run.analyze(folder, data).get(0).cells();
    assertThat(fromData.subList(1, fromData.size())).isEqualTo(fromLog.subList(1, fromLog.size()));
  }

  @Test
  void flippedOrbitalSignsAreAMismatch() throws IOException {
    Hamiltonian own =
        requireNonNull(
                Job.load(
                        Input.of(log()),
                        Selection.DEFAULT,
                        Wants.STATES,
                        new Context(new Workers(1), Progress.NONE, warning -> {}))
                    .main()
                    .dataset()
                    .integrals())
            .hamiltonian();
    StringBuilder text = new StringBuilder(" &FCI NORB=27,NELEC=4,MS2=0\n &END\n");
    IntegralList.forEach(
        own,
        (i, j, k, l, value) -> {
          long flipped = IntStream.of(i, j, k, l).filter(orbital -> orbital % 3 == 1).count();
          text.append(
              (flipped % 2 == 0 ? value : -value) + " " + i + " " + j + " " + k + " " + l + "\n");
        });
    Path flipped =
        Files.writeString(folder.resolve("flipped"), text + "" + own.constant() + " 0 0 0 0\n");

    Run run = Run.of("analyze", log(), "--integrals", flipped, "-o", folder, "--quiet");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains("mismatch");
    ExpectedRow row = Run.rows(folder.resolve("summary.csv")).get(0);
    assertThat(row.text("status")).isEqualTo("mismatch");
    assertThat(Math.abs(row.number("energy_rdm") - row.number("energy_printed")))
        .isGreaterThan(1e-3);
    assertThat(row.text("energy_border") + row.text("energy_error")).isEmpty();
  }
}
