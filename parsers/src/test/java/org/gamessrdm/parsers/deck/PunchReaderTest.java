package org.gamessrdm.parsers.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PunchReaderTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "binary/heh2_ormas_fci.dat, 27, SCF NATURAL",
    "binary/h2_guga_fci.dat, 30, SCF NATURAL",
    "binary/he_rhf_nprint4.dat, 1, SCF",
    "logs/gmcci_co.dat, 50, NATURAL OPTIMIZED",
    "printed/c_rhf_nprint3_spdfg.dat, 139, SCF"
  })
  void groupsHaveTheKindsOfTheirTitles(String name, int functions, String kinds) {
    List<OrbitalSet> sets = PunchReader.readPunch(RealFiles.data(name), null, warnings::add);
    assertThat(sets.stream().map(set -> set.kind().name()).collect(Collectors.joining(" ")))
        .isEqualTo(kinds);
    assertThat(sets).allMatch(set -> set.functions() == functions);
    assertThat(warnings).isEmpty();
  }

  @Test
  void punchedOrbitalsAreTheDictionarysUpToSign() {
    OrbitalSet punched =
        PunchReader.readPunch(
                RealFiles.data("binary/heh2_ormas_fci.dat"), 1.3521176085, warnings::add)
            .get(0);
    OrbitalSet stored = DictionaryFile.read(RealFiles.data("binary/heh2_ormas_fci.F10")).orbitals();
    assertThat(Arrays.stream(punched.coefficients()).map(Math::abs).toArray())
        .containsExactly(
            Arrays.stream(stored.coefficients()).map(Math::abs).toArray(), within(1e-7));
  }

  @Test
  void everyRealInputDeckWithOrbitalsIsRead() throws IOException {
    try (Stream<Path> files = Files.list(RealFiles.data("logs"))) {
      for (Path deck : files.filter(file -> file.toString().endsWith(".inp")).toList()) {
        boolean expected =
            Files.readAllLines(deck, StandardCharsets.ISO_8859_1).stream()
                .anyMatch(line -> line.strip().equalsIgnoreCase("$VEC"));
        assertThat(PunchReader.readInput(deck, warnings::add).isEmpty())
            .as(deck + " " + warnings)
            .isNotEqualTo(expected);
      }
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"205, 7", "203, 5", "2, 5003"})
  void touchingNumbersAndWrappedCountersAreRead(int orbitals, int functions) throws IOException {
    double[] values = new Random(1).doubles(orbitals * functions, -1, 1).toArray();
    String text = " $VEC\n" + rows(values, functions) + " $END\n";
    for (String kept : List.of(text, text.replaceAll("(?m)^ +", "").replace("\n", "  \r\n"))) {
      OrbitalSet set = read(kept).get(0);
      assertThat(set.functions()).isEqualTo(functions);
      assertThat(set.coefficients()).containsExactly(values, within(1e-8));
    }
  }

  @Test
  void betaOrbitalsAreASetOfTheirOwn() throws IOException {
    String rows = rows(new double[] {1, 0, 0, 1}, 2);
    assertThat(read(" $VEC\n" + rows + rows + " $END\n"))
        .extracting(OrbitalSet::count)
        .containsExactly(2, 2);
  }

  @Test
  void aGroupThatLostAnyLineIsNotUsed() throws IOException {
    List<String> lines = (rows(new double[36], 12) + " $END\n").lines().toList();
    for (int lost = 0; lost < lines.size(); lost++) {
      List<String> rest = new ArrayList<>(lines);
      rest.remove(lost);
      assertThat(read(" $VEC\n" + String.join("\n", rest))).isEmpty();
    }
    assertThat(warnings)
        .hasSameSizeAs(lines)
        .allMatch(warning -> warning.matches(".*job.dat:\\d+: expected .*"));
  }

  @Test
  void groupsOfOtherGeometriesAreLeftOut() throws IOException {
    String group =
        "--- OPTIMIZED MCSCF MO-S ---\nwater\nE(MCSCF)= -76.0, E(NUC)=   %s\n $VEC\n"
            + rows(new double[] {1}, 1)
            + " $END\n";
    Path file =
        Files.writeString(
            folder.resolve("job.dat"), group.replace("%s", "9.1") + group.replace("%s", "9.2"));
    assertThat(PunchReader.readPunch(file, 9.2, warnings::add))
        .extracting(OrbitalSet::source)
        .containsExactly("job.dat:10, $VEC");
  }

  private List<OrbitalSet> read(String text) throws IOException {
    return PunchReader.readPunch(
        Files.writeString(folder.resolve("job.dat"), text), null, warnings::add);
  }

  private static String rows(double[] values, int functions) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < values.length; at++) {
      int function = at % functions;
      if (function % 5 == 0) {
        text.append(
            String.format(
                Locale.ROOT, "%2d%3d", (at / functions + 1) % 100, (function / 5 + 1) % 1000));
      }
      text.append(String.format(Locale.ROOT, "%15.8E", values[at]))
          .append(function % 5 == 4 || function == functions - 1 ? "\n" : "");
    }
    return text.toString();
  }
}
