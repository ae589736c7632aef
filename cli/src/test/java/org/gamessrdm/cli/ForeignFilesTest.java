package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.converters.ExportFormat;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A foreign file under any name that a command writes or removes is found afterwards. The names
 * come from running the commands, so a new result file needs no line here.
 */
class ForeignFilesTest {
  private static final String OUT = "OUT";

  @TempDir static Path inputs;
  @TempDir Path folder;

  /**
   * A command line, in which {@code IN} is the folder of inputs and {@code OUT} that of outputs.
   *
   * @param more options that make it write files which a run without them removes
   */
  record Use(String line, String more) {
    Run run(Path out, boolean withMore) {
      return Run.of(
          Stream.of((line + " -q " + (withMore ? more : "")).strip().split(" "))
              .map(word -> word.startsWith("IN/") ? inputs + word.substring(2) : word)
              .map(word -> word.startsWith(OUT) ? out + word.substring(OUT.length()) : word)
              .toArray());
    }

    /** The user names a file in order to have it replaced. */
    boolean names(Path file) {
      return List.of((line + " " + more).split(" ")).contains(OUT + "/" + file);
    }

    @Override
    public String toString() {
      return line;
    }
  }

  @BeforeAll
  static void makeInputs() throws IOException {
    Run.copy(Run.sample("water.log"), inputs.resolve("logs/deep"), "FCIDUMP");
    Folders.write(inputs.resolve("logs/bad.log"), "not GAMESS\n");
    for (String line :
        List.of(
            "convert IN/logs/deep/water.log -o IN/rdm.npz --to npz",
            "analyze IN/logs/deep/water.log -o IN/results")) {
      assertThat(new Use(line, "").run(inputs, false).code()).isZero();
    }
    Files.copy(Run.sample("lih.log"), inputs.resolve("lih.log"));
    assertThat(Run.of("convert", Run.sample("lih.log"), "-o", inputs.resolve("sets/lih")).code())
        .isZero();
  }

  static Stream<Use> uses() {
    String extras = "--order 1 --conditions --save-dataset";
    Stream<Use> exports =
        Stream.of(ExportFormat.values())
            .flatMap(
                format -> {
                  String to = " --state 2 --to " + format.label();
                  return Stream.of(
                      new Use("convert IN/sets/lih -o OUT/x." + format.extension() + to, ""),
                      new Use("convert IN/sets -o OUT" + to, ""));
                });
    return Stream.concat(
        exports,
        Stream.of(
            new Use("analyze IN/logs/deep/water.log -o OUT", extras),
            new Use("analyze IN/logs -o OUT", extras),
            new Use("solve IN/logs/deep/water.FCIDUMP -o OUT --ncore 3", "--states 2 " + extras),
            new Use(
                "minimize IN/logs/deep/water.FCIDUMP -o OUT --ncore 4 --conditions PQ",
                "--export-sdpa OUT/problem.dat-s"),
            new Use("convert IN/lih.log -o OUT --as-read", ""),
            new Use("convert IN/logs -o OUT", ""),
            new Use("check IN/rdm.npz -o OUT", ""),
            new Use("purify IN/rdm.npz -o OUT/pure.npz --conditions PQ", ""),
            new Use("table IN/results -o OUT", "--relative ev"),
            new Use("table IN/results -o OUT/paper.csv", "--relative ev")));
  }

  @Test
  void everyCommandThatWritesIsTried() {
    Set<String> tried = uses().map(use -> use.line().split(" ")[0]).collect(Collectors.toSet());
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) ->
                assertThat(tried.contains(name))
                    .as(name)
                    .isEqualTo(command.getCommandSpec().findOption("-o") != null));
  }

  @ParameterizedTest
  @MethodSource("uses")
  void nothingForeignIsLost(Use use) throws IOException {
    Path own = folder.resolve("own");
    Run clean = use.run(own, true);
    List<Path> names =
        Folders.contents(own).keySet().stream().filter(file -> !use.names(file)).toList();
    assertThat(Folders.contents(own)).as(clean.err()).isNotEmpty();

    Path taken = folder.resolve("taken");
    plant(names, taken);
    Run crowded = use.run(taken, true);
    assertThat(crowded.code()).as(crowded.err()).isEqualTo(clean.code());
    assertFound(names, taken);
    for (Path name : names) {
      assertThat(crowded.err())
          .containsAnyOf(
              "warning: " + taken.resolve(name) + ": kept as ",
              "warning: " + taken.resolve(name).getParent() + ": the earlier output is kept in ");
    }
    List<String> kept = Folders.numbered(taken);
    assertThat(use.run(taken, false).err()).doesNotContain("kept as");
    assertThat(Folders.numbered(taken)).isEqualTo(kept);

    // Those that a leaner run does not write are neither removed nor read as results.
    if (!use.more().isEmpty()) {
      Path beside = folder.resolve("beside");
      plant(names, beside);
      Run lean = use.run(beside, false);
      assertThat(lean.code()).as(lean.err()).isEqualTo(clean.code());
      assertFound(names, beside);
    }

    // Now each is an edit of our own file, which the record still lists.
    List<Path> results =
        names.stream().filter(name -> !name.getFileName().toString().startsWith(".")).toList();
    plant(results, own);
    assertThat(use.run(own, false).code()).isEqualTo(clean.code());
    assertFound(results, own);

    List<Path> folders =
        names.stream()
            .filter(name -> name.getNameCount() > 1)
            .map(name -> name.getName(0))
            .filter(name -> !use.names(name))
            .distinct()
            .toList();
    if (!folders.isEmpty()) {
      Path blocked = folder.resolve("blocked");
      plant(folders, blocked);
      assertThat(use.run(blocked, true).code()).isEqualTo(clean.code());
      assertFound(folders, blocked);
    }
  }

  private static void plant(List<Path> names, Path folder) throws IOException {
    for (Path name : names) {
      Folders.write(folder.resolve(name), "the user's " + name);
    }
  }

  private static void assertFound(List<Path> names, Path folder) throws IOException {
    Collection<String> found = Folders.contents(folder).values();
    assertThat(names).allMatch(name -> found.contains("the user's " + name));
  }
}
