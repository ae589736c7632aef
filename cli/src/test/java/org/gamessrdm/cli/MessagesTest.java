package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A message names the real cause, and what to do. */
class MessagesTest {
  private static final Path WATER = Run.sample("water.log");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"analyze", "convert --to npz"})
  void anOutputWithNoRoomIsNamed(String command) {
    Program.need("bash");
    Path out = folder.resolve("out");
    // A limit on the size of files fails a write as a full disk does.
    List<String> words = new ArrayList<>(List.of("bash", "-c", "ulimit -f 1; exec \"$@\"", "-"));
    words.addAll(Run.process("128m", (Object[]) command.split(" ")));
    words.addAll(List.of(WATER.toString(), "-o", out.toString()));
    Program run = Program.run(new ProcessBuilder(words));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .startsWith(out.toString())
        .contains("cannot be written")
        .doesNotContain("water.log");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCiThatNoMachineHoldsIsOutOfReach() throws IOException {
    StringBuilder text = new StringBuilder("&FCI NORB=60,NELEC=30,MS2=0 &END\n0.5 1 1 1 1\n");
    for (int i = 1; i <= 60; i++) {
      text.append("-1 ").append(i).append(' ').append(i).append(" 0 0\n");
    }
    Run run = Run.of("solve", Folders.write(folder.resolve("big.fcidump"), text + "0 0 0 0 0\n"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("out of reach").doesNotContain("GAMESS_RDM_HEAP");
  }

  @Test
  void tableSaysWhatItWasGivenInsteadOfResults() {
    Path dataset = folder.resolve("data");
    Run.of("convert", WATER, "-o", dataset);
    Map.of(
            WATER,
            "log; run analyze first",
            Run.sample("water.FCIDUMP"),
            "integrals; run solve first",
            dataset,
            "a dataset; run analyze first")
        .forEach(
            (input, words) ->
                assertThat(Run.of("table", input, "-o", folder.resolve("t")).err())
                    .startsWith(input + ": ")
                    .contains(words));
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Run.of("help", "analyze")).isEqualTo(Run.of("analyze", "--help"));
    assertThat(Run.of("help")).isEqualTo(Run.of("--help"));
    assertThat(Run.of("help", "analyse").err()).contains("Did you mean: gamess-rdm analyze");
    assertThat(Run.of(WATER).err()).contains("gamess-rdm analyze " + WATER);
  }

  @Test
  void aManifestInALegacyEncodingIsNotCalledDamaged() throws IOException {
    Run.of("convert", WATER, "-o", folder);
    Path manifest = folder.resolve("dataset.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("Water", "Wässer"),
        StandardCharsets.ISO_8859_1);
    assertThat(Run.of("analyze", folder, "-o", folder).err())
        .contains("save the file as UTF-8")
        .doesNotContain("damaged");
  }

  @Test
  void tableReadsASummaryThatLacksColumns() throws IOException {
    ExpectedRow whole = Run.analyze(folder, WATER).get(0);
    List<String> kept =
        List.of(
            "file,state,status,note,ncore,nact,nalpha,nbeta,determinants,weight,s2,energy_printed,vector_error,center"
                .split(","));
    String cut =
        String.join(",", kept)
            + "\n"
            + kept.stream().map(whole::text).collect(Collectors.joining("\",\"", "\"", "\"\n"));
    Run run = Run.of("table", Folders.write(folder.resolve("cut.csv"), cut), "-o", folder);
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("'core_included' is missing").hasLineCount(1);
    assertThat(Run.rows(folder.resolve("table.csv")).get(0).text("energy"))
        .isEqualTo(whole.text("energy_printed"));
  }

  @Test
  void labelsMayComeFromAPipe() throws Exception {
    Program.need("mkfifo");
    Run.analyze(folder, WATER);
    Program.run(folder, "mkfifo", "pipe");
    Process writer =
        new ProcessBuilder("sh", "-c", "printf 'state;label\\n1;Ground\\n' > pipe")
            .directory(folder.toFile())
            .start();
    try {
      Run run =
          CompletableFuture.supplyAsync(
                  () -> Run.of("table", folder, "--labels", folder.resolve("pipe"), "-o", folder))
              .get(1, TimeUnit.MINUTES);
      assertThat(run.err()).isEmpty();
    } finally {
      writer.destroy();
    }
    assertThat(Run.rows(folder.resolve("table.csv")).get(0).text("label")).isEqualTo("Ground");
  }
}
