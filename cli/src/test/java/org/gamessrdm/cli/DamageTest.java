package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged log gives the clean result, or a warning, or a clear error. */
class DamageTest {
  /** Raise it with -Ddamage.trials for a larger sample. */
  private static final int TRIALS = Integer.getInteger("damage.trials", 9);

  private static final int PAGE = 4096;

  @TempDir Path folder;
  private int runs;

  private static String text(String name) throws IOException {
    return Files.readString(RealFiles.data("logs/" + name + ".log"), StandardCharsets.ISO_8859_1);
  }

  private static String zeroed(String text, int from) {
    int to = Math.min(text.length(), from + PAGE);
    return text.substring(0, from) + "\0".repeat(to - from) + text.substring(to);
  }

  /** The text with one line, from 1, so many times. */
  private static String repeated(String text, int line, int times) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    lines.addAll(line - 1, Collections.nCopies(times, lines.remove(line - 1)));
    return String.join("\n", lines);
  }

  private Run analyze(String text) throws IOException {
    Path log = Files.writeString(folder.resolve("job.log"), text, StandardCharsets.ISO_8859_1);
    return Run.of("analyze", log, "-o", folder.resolve("out" + ++runs));
  }

  private List<ExpectedRow> rows() throws IOException {
    return Run.rows(folder.resolve("out" + runs).resolve("summary.csv"));
  }

  @Test
  void anEarlierBlockThatStandsInSaysSo() throws IOException {
    String clean = text("mcscf_ch2_opt_2024");
    for (String text : List.of(zeroed(clean, 86016), repeated(clean, 1631, 0))) {
      assertThat(analyze(text).err()).contains("job.log:", "stands in");
      assertThat(rows().get(0).text("note")).contains("damaged", "stands in");
    }
  }

  @Test
  void aLostStateIsNoted() throws IOException {
    assertThat(analyze(zeroed(text("mcscf_lih_sa"), 40960)).err())
        .contains("NUL", "expected state 1");
    assertThat(rows()).isNotEmpty().allMatch(row -> row.text("note").contains("damaged"));
  }

  @Test
  void fireflysNoticeInsideATableIsNoDamage() throws IOException {
    Run run = analyze(Files.readString(RealFiles.faultCase("firefly-notice.log")));
    assertThat(run.err()).isEmpty();
    assertThat(rows().get(0).text("status")).isEqualTo("verified");
    assertThat(rows().get(0).number("energy_printed")).isEqualTo(-1.1946184985);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mcscf_lih_sa", "mcscf_ch2_opt_2024", "ff_mcscf_ch2_opt", "guga_diabat_h4"})
  void damageIsNeverSilent(String name) throws IOException {
    String text = text(name);
    assertThat(analyze(text).err()).doesNotContain("job.log:");
    List<ExpectedRow> clean = rows();
    Random random = new Random(name.hashCode());
    List<String> silent = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      // Every other fault falls on a state's table, where it does most harm.
      int at = random.nextInt(text.length());
      int table = text.indexOf("COEF", at);
      at = trial % 2 == 0 || table < 0 ? at : Math.max(0, table - 200 + random.nextInt(600));
      int line =
          (int)
                  text.substring(0, Math.min(at, text.length()))
                      .chars()
                      .filter(c -> c == '\n')
                      .count()
              + 1;
      int times = trial % 3 == 1 ? 0 : 2;
      Run run =
          analyze(trial % 3 == 0 ? zeroed(text, at / PAGE * PAGE) : repeated(text, line, times));
      if (run.code() != 0) {
        assertThat(run.err()).contains("job.log").doesNotContain("Exception");
      } else if (!run.err().contains("job.log:") && !same(rows(), clean)) {
        silent.add(trial % 3 == 0 ? "page " + at / PAGE : "line " + line + " x" + times);
      }
    }
    assertThat(silent).isEmpty();
  }

  private static boolean same(List<ExpectedRow> rows, List<ExpectedRow> clean) {
    return rows.size() == clean.size()
        && IntStream.range(0, rows.size()).allMatch(i -> same(rows.get(i), clean.get(i)));
  }

  private static boolean same(ExpectedRow row, ExpectedRow clean) {
    return Stream.of("block", "state", "status", "energy_printed")
            .allMatch(column -> row.text(column).equals(clean.text(column)))
        && Stream.of("s2", "min_d_ab", "eps_minus_1")
            .allMatch(column -> Math.abs(row.number(column) - clean.number(column)) < 1e-6);
  }
}
