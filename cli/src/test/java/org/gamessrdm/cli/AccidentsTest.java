package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.files.Destination;
import org.gamessrdm.files.Temporaries;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer does by mistake loses no file, and changes no input. */
class AccidentsTest {
  private static final Path WATER = Run.sample("water.log");

  @TempDir Path folder;

  private void assertRefused(Object... arguments) throws IOException {
    Map<Path, String> before = Folders.contents(folder);
    Run run = Run.of(arguments);
    assertThat(run.code()).as(run.err()).isIn(1, 2);
    assertThat(run.err()).containsPattern("no input is ever changed|would (overwrite|replace)");
    assertThat(Folders.contents(folder)).isEqualTo(before);
  }

  @Test
  void filesThatAreNotInTheWayKeepTheirNames() throws IOException {
    for (String name : List.of("conditions.csv", "orders.csv", "report.tex")) {
      Folders.write(folder.resolve(name), "my " + name);
    }
    Run.analyze(folder, WATER);
    assertThat(folder.resolve("conditions.csv")).hasContent("my conditions.csv");
    assertThat(folder.resolve("orders.csv")).hasContent("my orders.csv");
    assertThat(folder.resolve("report.1.tex")).hasContent("my report.tex");
  }

  @Test
  void analyzeKeepsWhatMinimizeWrote() throws IOException {
    Run.of("minimize", Run.sample("water.FCIDUMP"), "-o", folder, "--ncore", 4);
    Collection<String> before =
        Folders.contents(folder).entrySet().stream()
            .filter(file -> !file.getKey().toString().startsWith("."))
            .map(Map.Entry::getValue)
            .toList();
    Run.analyze(folder, WATER);
    assertThat(folder.resolve("minimum.npz")).exists();
    assertThat(Folders.contents(folder).values()).containsAll(before);
  }

  @Test
  void aDatasetIsNeverWrittenOverItself() throws IOException {
    Path results = folder.resolve("r");
    Path dataset = results.resolve("dataset");
    Run.of(
        "solve",
        Run.sample("water.FCIDUMP"),
        "-o",
        results,
        "--ncore",
        3,
        "--states",
        3,
        "--save-dataset");
    Path link = Files.createSymbolicLink(folder.resolve("link"), dataset);
    assertRefused("convert", dataset, "-o", dataset, "--state", 2);
    assertRefused("convert", link.resolve("dataset.json"), "-o", results.resolve("../r/dataset"));
    assertRefused("convert", dataset, "-o", link.resolve("state-3.csv"), "--to", "npz");
    assertRefused("analyze", dataset, "-o", results, "--state", 2, "--save-dataset");
    assertRefused("solve", link, "-o", results, "--state", 2, "--save-dataset");

    Map<Path, String> before = Folders.contents(dataset);
    assertThat(Run.of("convert", results, "-o", results, "--state", 2).code()).isEqualTo(1);
    assertThatThrownBy(() -> GamessRdm.load(link).writeDataset(dataset))
        .hasMessageContaining("no input is ever changed");
    assertThat(Folders.contents(dataset)).isEqualTo(before);

    // Reports beside a dataset are no part of it.
    Run.analyze(dataset, dataset);
    assertThat(Run.of("analyze", dataset, "-o", dataset, "-q")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void noOutputMayBeAnInput() throws IOException {
    Path log = Run.copy(WATER, folder, "FCIDUMP");
    Path integrals = folder.resolve("water.FCIDUMP");
    Path out = folder.resolve("out");
    Run.of("minimize", integrals, "-o", out, "--ncore", 4);
    Path minimum = out.resolve("minimum.npz");
    assertRefused("convert", log, "-o", integrals, "--to", "fcidump");
    assertRefused(
        "convert", log, "-o", Files.createLink(folder.resolve("hard"), log), "--to", "npz");
    assertRefused("minimize", log, "-o", out, "--export-sdpa", integrals);
    assertRefused(
        "purify", minimum, "-o", Files.createSymbolicLink(folder.resolve("soft"), minimum));
    assertRefused("check", Files.copy(minimum, folder.resolve("check.csv")), "-o", folder);
    assertRefused("table", out, "-o", out.resolve("summary.md"));
    Path labels = Folders.write(folder.resolve("names.md"), "state,label\n1,X\n");
    assertRefused("table", out, "-o", folder.resolve("names.tex"), "--labels", labels);
    assertRefused("analyze", Files.copy(log, folder.resolve("report.html")), "-o", folder);
    assertRefused(
        "analyze",
        log,
        "--integrals",
        Files.copy(integrals, out.resolve("spectra.csv"), StandardCopyOption.REPLACE_EXISTING),
        "-o",
        out);
  }

  @Test
  void aFileOnStandardInputIsAnInputToo() throws IOException {
    Path log = Run.copy(WATER, folder);
    Program run =
        Program.run(
            new ProcessBuilder(Run.process("64m", "convert", "-", "-o", log, "--to", "npz"))
                .redirectInput(log.toFile()));
    assertThat(run.err()).contains("no input is ever changed");
    assertThat(log).hasSameBinaryContentAs(WATER);
  }

  @Test
  void anExportToStandardOutputHoldsNoMessage() throws IOException {
    Program run =
        Program.run(
            new ProcessBuilder(
                Run.process("64m", "convert", WATER, "-o", "/dev/stdout", "--to", "fcidump")));
    assertThat(run.out()).isEqualTo(Files.readString(Run.export(folder, WATER, "fcidump")));
  }

  @Test
  void theLibraryFollowsTheRule() throws IOException {
    Folders.write(folder.resolve("report.tex"), "mine");
    Folders.write(folder.resolve("state-1.csv"), "mine");
    Analysis analysis = GamessRdm.analyze(WATER);
    for (int again = 0; again < 2; again++) {
      analysis.writeReports(folder);
      analysis.writeDataset(folder);
    }
    assertThat(analysis.warnings()).hasSize(2).allMatch(text -> text.contains("kept as"));
    assertThat(Run.of("analyze", WATER, "-o", folder, "--center", "spin").err()).isEmpty();
    assertThat(Folders.numbered(folder)).containsExactly("report.1.tex", "state-1.1.csv");
  }

  @Test
  void aDatasetOfFewerStatesLeavesNoneBehind() throws IOException {
    Folders.write(folder.resolve("state-9.csv"), "mine");
    Run.of("convert", Run.sample("lih.log"), "--as-read", "-o", folder);
    Run.of("convert", Run.sample("lih.log"), "--as-read", "-o", folder, "--state", 2);
    assertThat(Stream.of(folder.toFile().list()).filter(name -> name.startsWith("state")))
        .containsExactlyInAnyOrder("state-2.csv", "state-9.csv");
  }

  /** Stages a file, says so, and waits to be killed. */
  static final class Stuck {
    public static void main(String[] args) throws IOException {
      Destination folder = Destination.of(Path.of(args[0]), List.of(), System.err::println);
      folder.reserve("");
      folder.write(
          folder.gathering("results", List.of()),
          out -> {
            out.text("summary.csv", text -> text.write("file,blo"));
            System.out.println("staged");
            System.in.read();
          });
    }
  }

  @Test
  void aKilledRunsFilesGoAndALiveRunsStay() throws Exception {
    List<String> words = Run.process("32m", folder);
    words.set(words.indexOf(Main.class.getName()), Stuck.class.getName());
    Process other = new ProcessBuilder(words).start();
    try {
      assertThat(other.inputReader().readLine()).isEqualTo("staged");
      Run.analyze(folder, WATER);
      assertThat(Folders.contents(folder).keySet()).filteredOn(Temporaries::isTemporary).hasSize(2);
    } finally {
      other.destroyForcibly().waitFor();
    }
    Run.analyze(folder, WATER);
    assertThat(Folders.contents(folder).keySet()).noneMatch(Temporaries::isTemporary);
  }
}
