package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table in a form that we do not know costs only that table. */
class UnreadableTablesTest {
  private static final Pattern COEFFICIENT = Pattern.compile("-?\\d\\.\\d{6,}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mcscf_lih_sa",
        "ormas_n_quartet",
        "ff_guga_sih2_triplet",
        "guga_diabat_h4",
        "gmcci_co",
        "cis_h2o_dets_2005",
        "sfcis_dfe"
      })
  void extraColumnsAndChangedRowsLeaveAllElse(String name) {
    String text = Logs.text("logs/" + name + ".log");
    GamessLog clean = Logs.read(text);
    Random random = new Random(name.hashCode());
    for (int trial = 0; trial < 12; trial++) {
      CiBlock block = clean.blocks().get(random.nextInt(clean.blocks().size()));
      PrintedState spoilt = block.states().get(random.nextInt(block.states().size()));
      GamessLog log = Logs.read(spoil(text, spoilt, trial % 6, random));

      assertThat(log.warnings())
          .as("trial %d", trial)
          .singleElement()
          .asString()
          .contains("are not used");
      assertThat(log.defaultBlock()).isEqualTo(clean.defaultBlock());
      assertThat(log.blocks()).hasSameSizeAs(clean.blocks());
      for (CiBlock before : clean.blocks()) {
        CiBlock after = log.blocks().get(before.number() - 1);
        assertThat(after.setup().space()).isEqualTo(before.setup().space());
        assertThat(after.notes().stream().anyMatch(note -> note.kind() == NoteCode.UNREAD_TABLE))
            .isEqualTo(before.number() == block.number());
        assertThat(after.states())
            .extracting(PrintedState::energy, PrintedState::spin, PrintedState::weight)
            .isEqualTo(
                before.states().stream()
                    .map(
                        s ->
                            tuple(
                                s.energy(), s.spin(), s.line() == spoilt.line() ? 0.0 : s.weight()))
                    .toList());
      }
    }
  }

  /** The first three faults add a column to every row, and the others change one row. */
  private static String spoil(String text, PrintedState state, int fault, Random random) {
    String[] lines = text.split("\r?\n", -1);
    int[] rows =
        IntStream.range((int) state.line(), lines.length)
            .filter(i -> COEFFICIENT.matcher(lines[i]).find() && !lines[i].contains("="))
            .limit(state.rows())
            .toArray();
    for (int at : fault < 3 ? rows : new int[] {rows[random.nextInt(rows.length)]}) {
      Matcher number = COEFFICIENT.matcher(lines[at]);
      lines[at] =
          switch (fault) {
            case 0 -> number.replaceFirst("$0   0.123456");
            case 1 -> lines[at].stripTrailing() + "   0.125";
            case 2 -> number.replaceFirst("7   $0");
            case 3 -> number.replaceFirst("*********");
            case 4 -> number.replaceFirst("NaN");
            default -> number.replaceFirst("3.000000");
          };
    }
    return String.join("\n", lines);
  }

  @Test
  void aTableOfAnotherFormHidesNeitherTheSpaceNorTheEnergy() {
    String text = Logs.withRows(" 200  0.9\n").replace(Logs.BITS_HEADER, " STRING  AMPLITUDE\n");
    CiBlock block = Logs.defaultBlock(Logs.read(text));
    assertThat(block.setup().space()).isEqualTo(new ActiveSpace(1, 3, 1, 1));
    assertThat(block.states()).extracting(PrintedState::energy).containsExactly(-1.5);
    assertThat(block.obstacle()).contains("not known here");
  }

  @Test
  void aBlockWithNoReadableHeadingIsLostAloud() {
    String table = Logs.heading(1, 0) + Logs.BITS_HEADER + " 100 | 100 | 1.0\n" + Logs.DONE;
    GamessLog log =
        Logs.read(
            Logs.BANNER + Logs.sizes(3, 1, 1) + table + table.replace("-1.5", "****") + Logs.END);
    assertThat(log.blocks()).hasSize(1);
    assertThat(Logs.defaultBlock(log).notes()).extracting(Note::kind).contains(NoteCode.LOST_BLOCK);
  }

  @Test
  void aLaterListingWithAnExtraColumnLeavesTheMcscfAlone() {
    GamessLog log = Logs.research("gmcci_nh3_diabatic");
    assertThat(log.defaultBlock()).isEqualTo(1);
    assertThat(Logs.defaultBlock(log).notes()).isEmpty();
    assertThat(log.warnings()).hasSize(2).allMatch(warning -> warning.contains("are not used"));
  }

  @Test
  void statesBeyondTheSizeOfTheSpaceAreLeftOut() {
    GamessLog log = Logs.research("cis_h2o_too_many_states");
    assertThat(Logs.defaultBlock(log).states()).hasSize(80);
    assertThat(Logs.defaultBlock(log).notes()).isEmpty();
    assertThat(log.warnings()).singleElement().asString().contains("only 80 states");
  }

  @Test
  void everyResearchLogHasABlockWithItsSpace() throws IOException {
    try (Stream<Path> files = Files.list(RealFiles.research(""))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".log")))
          .isNotEmpty()
          .allSatisfy(
              name -> {
                CiBlock block = Logs.defaultBlock(Logs.research(name.replace(".log", "")));
                assertThat(block.kind()).isEqualTo(EnergyKind.VARIATIONAL);
                assertThat(block.setup().definition()).isNotInstanceOf(CiSpace.Unknown.class);
                assertThat(block.notes()).isEmpty();
              });
    }
  }
}
