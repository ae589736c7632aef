package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.api.Conversion;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit codes and messages. */
class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "analyse x",
        "analyze",
        "analyze x --center middle",
        "analyze x --threads 0",
        "analyze x --shard 0/2",
        "analyze x y --follow",
        "analyze x --block 0",
        "convert x"
      })
  void wrongUsageIsCodeTwo(String words) {
    Run run = Run.of((Object[]) (words.isEmpty() ? new String[0] : words.split(" ", -1)));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("--help").doesNotContain("Exception");
  }

  static Set<String> commands() {
    return Main.commandLine().getSubcommands().keySet().stream()
        .filter(name -> !name.equals("help"))
        .collect(Collectors.toSet());
  }

  @Test
  void bashCompletesCommandsAndOptions() throws IOException {
    Program.need("bash");
    Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    String script =
        """
        . ./completion
        offer() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_gamess-rdm
          echo "${COMPREPLY[*]}"
        }
        offer gamess-rdm ana
        offer gamess-rdm analyze --as-
        """;
    assertThat(Program.run(folder, "bash", "-c", script).out()).isEqualTo("analyze\n--as-read\n");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasExamples(String command) {
    Run run = Run.of(command, "--help");
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("Examples:", "  gamess-rdm " + command);
  }

  @Test
  void inspectNamesFilesAsOtherResultsDo() throws IOException {
    Path first = Run.copy(Run.sample("water.log"), folder.resolve("logs/a"));
    Path second = Run.copy(Run.sample("water.log"), folder.resolve("logs/b"));

    assertThat(inspected(first)).containsOnly("water.log");
    assertThat(inspected(first, second)).containsOnly("a/water.log", "b/water.log");
    assertThat(inspected(folder.resolve("logs")))
        .containsOnly("logs/a/water.log", "logs/b/water.log");
  }

  private static List<String> inspected(Path... paths) throws IOException {
    Run run = Run.of(Stream.concat(Stream.of("inspect", "--csv"), Stream.of(paths)).toArray());
    return Run.rows(run.out()).stream().map(row -> row.text("file")).toList();
  }

  @Test
  void outputThatCannotBeWrittenIsAnError() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    String[] words = {"inspect", "--csv", Run.sample("lih.log").toString()};
    assertThat(Main.run(words, new Screen(closed, new PrintWriter(err), false, false)))
        .isEqualTo(1);
    assertThat(err.toString()).startsWith("standard output:");
  }

  @Test
  void aReaderThatHasHadEnoughIsNoError() throws Exception {
    Process inspect =
        new ProcessBuilder(Run.process("256m", "inspect", Run.sample("lih.log"))).start();
    inspect.getInputStream().close();
    assertThat(inspect.getErrorStream()).isEmpty();
    assertThat(inspect.waitFor()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "x.npz, npz",
    "x.h5, trexio",
    "x.trexio, trexio",
    "FCIDUMP, fcidump",
    "x.molden, molden",
    "x.nto.molden, nto",
    "x.wfnoj.xml, qmcpack-wavefunction",
    "npz, dataset",
    "x.data, dataset"
  })
  void theNameOfAnOutputSaysItsFormat(String name, String format) {
    assertThat(Conversion.formatOf(folder.resolve(name))).isEqualTo(format);
  }

  @Test
  void convertWritesTheFormatThatItsOutputIsNamedFor() {
    Path log = Run.sample("lih.log");
    assertThat(Run.of("convert", log, "-o", folder.resolve("a.molden")).code()).isZero();
    assertThat(folder.resolve("a.molden")).content().startsWith("[Molden Format]");
    assertThat(Run.of("convert", log, "-o", folder.resolve("b.npz"), "--to", "dataset").code())
        .isZero();
    assertThat(folder.resolve("b.npz/dataset.json")).isRegularFile();
  }

  @Test
  void versionNamesTheKernelsAndTheEigensolver() {
    assertThat(Run.of("--version").out())
        .matches(
            "gamess-rdm \\d+\\.\\d+\\.\\d+\\Rkernels: (scalar|vector, \\d+ bits)\\Reigensolver:"
                + " (EJML|.*LAPACK)\\R");
  }

  @Test
  void unusableInputWritesNothing() throws IOException {
    Path out = folder.resolve("out");
    Path text = Files.writeString(folder.resolve("letter.log"), "Dear all\n");
    Path water = Run.sample("water.log");
    Map<String, Run> runs =
        Map.of(
            "no such file", Run.of("analyze", folder.resolve("none.log"), "-o", out),
            "letter.log", Run.of("analyze", text, "-o", out),
            "FCIDUMP", Run.of("analyze", Run.sample("water.FCIDUMP"), "-o", out),
            "expected block 7", Run.of("analyze", water, "--block", 7, "-o", out),
            "expected state 9", Run.of("convert", water, "--state", 9, "-o", out),
            "where a folder is needed", Run.of("analyze", water, "-o", text));
    runs.forEach(
        (words, run) -> {
          assertThat(run.code()).as(words).isEqualTo(1);
          assertThat(run.err()).contains(words).hasLineCount(1);
        });
    assertThat(out).doesNotExist();
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefusedBeforeTheInputIsRead() throws IOException {
    Path taken = Files.writeString(folder.resolve("taken"), "mine");
    Path unusable = Files.writeString(folder.resolve("letter.log"), "Dear all\n");
    for (String command : List.of("analyze", "solve")) {
      Run run = Run.of(command, unusable, "-o", taken);
      assertThat(run.code()).isEqualTo(1);
      assertThat(run.err()).contains("taken: is a file, where a folder is needed");
    }
    assertThat(taken).hasContent("mine");
  }

  @Test
  void resultsGoBesideTheLog() throws IOException {
    Path log = Run.copy(Run.sample("water.log"), folder, "FCIDUMP");
    assertThat(Run.of("analyze", log, "--quiet")).isEqualTo(new Run(0, "", ""));
    assertThat(Run.rows(folder.resolve("water.rdm/summary.csv")).get(0).text("status"))
        .isEqualTo("verified");
  }

  @Test
  void followWaitsForTheEnd() throws Exception {
    byte[] whole = Files.readAllBytes(Run.sample("water.log"));
    Path log = Files.write(folder.resolve("job.log"), Arrays.copyOf(whole, whole.length / 2));
    CompletableFuture<Run> waiting =
        CompletableFuture.supplyAsync(
            () -> Run.of("analyze", "--follow", log, "--integrals", Run.sample("water.FCIDUMP")));
    assertThatThrownBy(() -> waiting.get(500, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
    Files.write(
        log, Arrays.copyOfRange(whole, whole.length / 2, whole.length), StandardOpenOption.APPEND);
    assertThat(waiting.get(60, TimeUnit.SECONDS).out()).contains("verified");
  }

  @Test
  void followGivesUpOnADeadJob() throws IOException {
    byte[] whole = Files.readAllBytes(Run.sample("water.log"));
    Path log = Files.write(folder.resolve("job.log"), Arrays.copyOf(whole, 1500));
    Run run = Run.of("analyze", "--follow", "--patience", 1, log);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("has not grown for 1 s");
  }
}
