package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedLogsTest {
  private static final String EPILOGUE =
      "\n\nslurmstepd: error: *** JOB 7 CANCELLED ***\nCPU time : 12 sec.\n";

  /** What a block says, to compare readings by. */
  static String digest(CiBlock block) {
    StringBuilder text =
        new StringBuilder()
            .append(block.layout())
            .append(block.kind())
            .append(block.setup().space())
            .append(block.setup().definition());
    for (PrintedState state : block.states()) {
      text.append(' ')
          .append(state.energy())
          .append(' ')
          .append(state.rows())
          .append(' ')
          .append(state.weight());
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mcscf_lih_sa",
        "ormas_n_quartet",
        "ff_guga_sih2_triplet",
        "guga_diabat_h4",
        "gmcci_co",
        "crash_guga_n3o4",
        "fsoci_bn_triplet"
      })
  void aCutLogGivesWholeBlocksOnly(String name) {
    String text = Logs.text("logs/" + name + ".log");
    GamessLog whole = Logs.read(text);
    List<String> digests = whole.blocks().stream().map(DamagedLogsTest::digest).toList();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      int cut = place(text, random, i);
      cut = i % 3 == 0 ? text.lastIndexOf('\n', cut) + 1 : cut;
      String tail =
          List.of(
                  "",
                  EPILOGUE,
                  "Killed\n",
                  "\0".repeat(100),
                  "\n EXECUTION OF GAMESS TERMINATED -ABNORMALLY-\n")
              .get(random.nextInt(5));
      GamessLog log = Logs.read(text.substring(0, cut) + tail);
      assertThat(log.blocks().stream().map(DamagedLogsTest::digest).toList())
          .as("cut at %d", cut)
          .isEqualTo(digests.subList(0, log.blocks().size()));
      assertThat(log.finished()).isFalse();
      assertThat(log.warnings()).isNotEmpty();
      long lines = text.substring(0, cut).lines().count();
      assertThat(log.blocks().size())
          .as("cut at %d", cut)
          .isGreaterThanOrEqualTo(
              (int) whole.blocks().stream().filter(b -> lastLine(b) + 25 < lines).count());
    }
  }

  private static long lastLine(CiBlock block) {
    PrintedState last = block.states().get(block.states().size() - 1);
    return last.line() + last.rows();
  }

  /** A place between the banner and the last lines; mostly one near a table. */
  private static int place(String text, Random random, int trial) {
    int from = text.indexOf("EXECUTION OF");
    int to = text.lastIndexOf("EXECUTION OF");
    int at = from + random.nextInt(to - from);
    int table = Math.max(text.lastIndexOf("COEF", at), text.lastIndexOf(" Coef ", at));
    return trial % 4 == 0 || table < from ? at : Math.min(to, table - 200 + random.nextInt(900));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mcscf_lih_sa",
        "ormas_n_quartet",
        "ff_guga_sih2_triplet",
        "guga_diabat_h4",
        "gmcci_co",
        "guga_o2_triplet_casscf_nprt2"
      })
  void aMutatedLogGivesAResultOrAClearError(String name) {
    String text = Logs.text("logs/" + name + ".log");
    List<String> lines = text.lines().toList();
    List<String> junk =
        List.of("0", "-1", "4000", "99999999", "2147483648", "1e300", "****", "", "|", "NaN");
    Random random = new Random(2);
    int results = 0;
    for (int trial = 0; trial < 60; trial++) {
      List<String> mutated = new ArrayList<>(lines);
      for (int change = 0; change < 40; change++) {
        int at = random.nextInt(lines.size());
        String line = lines.get(at);
        mutated.set(
            at,
            switch (random.nextInt(4)) {
              case 0 -> lines.get(random.nextInt(lines.size()));
              case 1 -> line.substring(0, random.nextInt(line.length() + 1));
              case 2 -> line.replaceFirst("\\d+ *$", junk.get(random.nextInt(junk.size())));
              default -> line.replaceFirst("\\d+", junk.get(random.nextInt(junk.size())));
            });
      }
      try {
        Logs.read(String.join("\n", mutated));
        results++;
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("job.log:");
      }
    }
    assertThat(results).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " 010  7 | 010 | 0.1",
        " 01 | 010 | 0.1",
        " 011 | 010 | 0.1",
        " 010 | 010 | *****",
        " 010 | 010 | 7.0",
        " 010 010 0.1",
        "\n 0a0 | 010 | 0.1",
        "noise\n 010 | 010 | 0.1"
      })
  void anUnknownRowCostsOnlyTheCoefficients(String row) {
    GamessLog log = Logs.read(Logs.withRows(" 100 | 100 | 0.9\n" + row + "\n"));
    assertThat(log.warnings())
        .singleElement()
        .asString()
        .matches("job.log:1[45]: expected a row .*");
    CiBlock block = Logs.defaultBlock(log);
    assertThat(block.setup().space()).isEqualTo(new ActiveSpace(1, 3, 1, 1));
    assertThat(block.notes()).extracting(Note::kind).containsExactly(NoteCode.UNREAD_TABLE);
    assertThat(block.states())
        .extracting(PrintedState::energy, PrintedState::vector)
        .containsExactly(tuple(-1.5, null));
  }

  @Test
  void noCleanLogIsCalledDamaged() throws IOException {
    try (Stream<Path> files =
        Stream.concat(Files.walk(RealFiles.data("")), Files.walk(RealFiles.archive("")))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".log")).toList()) {
        assertThat(Logs.read(Files.readAllBytes(file), Retention.NONE).blocks())
            .as("%s", file)
            .flatExtracting(CiBlock::notes)
            .extracting(Note::kind)
            .doesNotContain(NoteCode.DAMAGED_LOG, NoteCode.LOST_BLOCK);
      }
    }
  }

  @Test
  void aConvergedStepWithoutItsTableIsALostBlock() {
    String text = Logs.text("logs/mcscf_he.log");
    int from = text.indexOf(" STATE ", text.indexOf("-MCCI- BASED"));
    GamessLog log =
        Logs.read(text.substring(0, from) + text.substring(text.indexOf(" DENSITY MATRIX OVER")));
    assertThat(log.warnings()).anyMatch(w -> w.contains("CI table that belongs here is missing"));
    assertThat(Logs.defaultBlock(log).notes())
        .extracting(Note::kind)
        .contains(NoteCode.DAMAGED_LOG, NoteCode.LOST_BLOCK);
  }

  @Test
  void aTableThatRepeatsADeterminantIsNotUsed() {
    GamessLog log = Logs.read(Logs.withRows(" 100 | 100 | 0.5\n 100 | 100 | 0.5\n"));
    assertThat(log.warnings()).singleElement().asString().contains("twice");
    assertThat(Logs.defaultBlock(log).states().get(0).vector()).isNull();
  }

  @Test
  void tooManyOrbitalsAreRefused() {
    String text = Logs.withRows(" 100 | 100 | 0.9\n").replace("ORBITALS = 3", "ORBITALS = 9999999");
    CiBlock block = Logs.defaultBlock(Logs.read(text));
    assertThat(block.setup().space()).isNull();
    assertThat(block.obstacle()).contains("at most 4096");
  }

  @Test
  void aRerunAppendedToACutLogIsRead() {
    String log =
        Logs.withRows(" 100 | 100 | 0.9\n 010 | 010 | 0.1\n")
            .replace(" THE POINT", " EXECUTION OF GAMESS BEGUN\n THE POINT");
    GamessLog both = Logs.read(log.substring(0, log.indexOf(" 010")) + log);
    assertThat(both.blocks())
        .singleElement()
        .satisfies(block -> assertThat(block.states().get(0).rows()).isEqualTo(2));
    assertThat(both.warnings())
        .anyMatch(w -> w.contains("cut short"))
        .anyMatch(w -> w.contains("another job"));
  }

  @Test
  void otherFilesAreNoLogs(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> Logs.read("")).hasMessageContaining("empty file");
    assertThatThrownBy(() -> Logs.read(" $CONTRL SCFTYP=RHF $END\n"))
        .hasMessageContaining("no banner");
    assertThat(FileKind.startsAsLog(Files.write(folder.resolve("zeros"), new byte[3 << 20])))
        .isFalse();
    assertThat(FileKind.startsAsLog(folder)).isFalse();
    assertThat(
            FileKind.startsAsLog(
                Files.writeString(
                    folder.resolve("a.txt"), "setenv A b\n".repeat(5000) + Logs.BANNER)))
        .isTrue();
  }
}
