package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** states.csv against what GAMESS printed, and the other results on states and orbitals. */
class StatesTest {
  private static final Path LIH = Run.sample("lih.log");

  @TempDir Path folder;

  private List<ExpectedRow> states(Object... arguments) throws IOException {
    Run.analyze(folder.resolve("out"), arguments);
    return Run.rows(folder.resolve("out/states.csv"));
  }

  /** The last number of each line of a log that matches. */
  private static double[] printed(Path log, String line) throws IOException {
    return Pattern.compile("(?m)^ *" + line + ".*?(\\d+\\.\\d+)[ A-Z]*$")
        .matcher(Files.readString(log, StandardCharsets.ISO_8859_1))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  private static double[] column(List<ExpectedRow> rows, String name) {
    return rows.stream().mapToDouble(row -> row.number(name)).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mcscf_h2cph_dipoles.log", "mcscf_mgfh_dipoles.log"})
  void averagedStatesHaveThePrintedDipoles(String name) throws IOException {
    Path log = RealFiles.archive(name);
    List<ExpectedRow> averaged =
        states(log).stream().filter(row -> row.number("averaging_weight") > 0).toList();
    assertThat(column(averaged, "dipole_debye"))
        .hasSize(2)
        .containsExactly(printed(log, "\\d, +\\d : +DIPOLE"), within(2e-4));
  }

  @Test
  void singlesHaveThePrintedDipolesAndStrengths() throws IOException {
    Path log = RealFiles.archive("cis_h2o_saps_2018.log");
    List<ExpectedRow> rows = states(log);
    assertThat(column(rows, "dipole_debye"))
        .hasSize(5)
        .containsExactly(printed(log, "STATE DIPOLE =(?=.*DEBYE)"), within(2e-4));
    assertThat(column(rows, "oscillator_strength"))
        .containsExactly(Arrays.copyOf(printed(log, "OSCILLATOR STRENGTH ="), 5), within(1e-5));
  }

  /**
   * The log does not show which members of silicon's levels it has, so only a level's sum is known.
   */
  @Test
  void degenerateLevelsHaveThePrintedStrengthInSum() throws IOException {
    Path log = RealFiles.archive("transitn_si_dipoles.log");
    List<ExpectedRow> rows = states(log);
    double[] printed = printed(log, "OSCILLATOR STRENGTH =");
    assertThat(column(rows, "dipole_debye")).containsExactly(new double[8], within(2e-4));
    assertThat(column(rows.subList(1, 3), "oscillator_strength"))
        .containsExactly(Arrays.copyOf(printed, 2), within(1e-5));
    assertThat(Arrays.stream(column(rows.subList(3, 8), "oscillator_strength")).sum())
        .isGreaterThan(0.09)
        .isCloseTo(Arrays.stream(printed, 2, 7).sum(), within(1e-5));
    assertThat(folder.resolve("out/table-states.tex")).content().contains("degenerate level");
  }

  @Test
  void excitationsAndStrengthsStartFromTheLowestState() throws IOException {
    List<ExpectedRow> rows = states(LIH);
    assertThat(rows).extracting(row -> row.text("term")).containsExactly("1A1", "3A1", "1A1");
    assertThat(column(rows, "excitation_ev"))
        .containsExactly(new double[] {0, 2.821059, 3.288156}, within(1e-5));
    assertThat(rows.get(2).number("wavelength_nm")).isCloseTo(377.06, within(0.01));
    assertThat(rows)
        .extracting(row -> row.text("oscillator_strength").isEmpty())
        .containsExactly(true, false, false);
    assertThat(rows.get(1).number("unpaired_electrons")).isCloseTo(2, within(0.01));
    assertThat(rows.get(0).text("configurations")).startsWith("22000000000 (9");
    assertThat(Run.rows(folder.resolve("out/mutual-information.csv"))).hasSize(3 * 55);
    assertThat(folder.resolve("out/report.tex"))
        .content()
        .contains("oscillator strength", "hardly need to be active");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStateChosenAloneKeepsItsNumbers(boolean fromDataset) throws IOException {
    ExpectedRow whole = states(LIH).get(2);
    Path input = fromDataset ? folder.resolve("data") : LIH;
    if (fromDataset) {
      assertThat(Run.of("convert", LIH, "-o", input).code()).isZero();
    }
    List<ExpectedRow> alone = states(input, "--state", 3);
    for (String name : List.of("state", "excitation_ev", "oscillator_strength", "dipole_debye")) {
      assertThat(column(alone, name))
          .containsExactly(new double[] {whole.number(name)}, within(1e-6));
    }
  }

  @Test
  void storedIntegralsGiveTheSameDipoleOnceTheOrbitalsAreSought() throws IOException {
    Path water = Run.sample("water.log");
    assertThat(states(water, "--budget", "0").get(0).text("dipole_debye")).isEmpty();
    double sought = states(water).get(0).number("dipole_debye");
    Path alone = Files.copy(water, folder.resolve("water.log"));
    assertThat(sought).isCloseTo(states(alone).get(0).number("dipole_debye"), within(1e-5));
  }

  @Test
  void truncatedStatesHaveNoMomentsAndNoAdvice() throws IOException {
    for (ExpectedRow row : states(LIH, "--as-read", "--all-properties")) {
      assertThat(row.text("status")).isEqualTo("truncated");
      assertThat(row.text("dipole_debye") + row.text("oscillator_strength")).isEmpty();
    }
    assertThat(folder.resolve("out/report.tex")).content().doesNotContain("hardly need");
  }

  @Test
  void aBatchMergesItsJobsRowForRow() throws IOException {
    Path water = Run.sample("water.log");
    List<ExpectedRow> single = states(LIH);
    List<ExpectedRow> merged = states(LIH, water);
    assertThat(merged).hasSize(4);
    for (int i = 0; i < single.size(); i++) {
      assertThat(merged.get(i).cells())
          .endsWith(single.get(i).cells().stream().skip(1).toArray(String[]::new));
    }
    assertThat(Run.rows(folder.resolve("out/mutual-information.csv"))).hasSize(3 * 55 + 15);
    assertThat(column(Run.rows(folder.resolve("out/occupations.csv")), "entropy"))
        .hasSize(3 * 11 + 6);
  }
}
