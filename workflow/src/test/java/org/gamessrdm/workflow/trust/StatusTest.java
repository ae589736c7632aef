package org.gamessrdm.workflow.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What decides a status: all that the log prints, and whether integrals belong to a job. */
class StatusTest {
  private static final String BENZENE = "logs/mcscf_aldet_benzene_2018.log";

  @TempDir Path folder;

  private List<ExpectedRow> analyze(Path input) throws IOException {
    return analyze(input, DEFAULTS);
  }

  private List<ExpectedRow> analyze(Path input, Options options) throws IOException {
    return Results.summary(folder.resolve("out"), input, options);
  }

  private List<ExpectedRow> result(String name) throws IOException {
    return Results.rows(folder.resolve("out").resolve(name));
  }

  private void assertMismatch(Path input, Path integrals) throws IOException {
    GamessRdm.analyze(input, DEFAULTS.integrals(integrals).output(folder.resolve("out")));
    assertThat(result("summary.csv").get(0).text("status")).isEqualTo("mismatch");
  }

  private double[] occupations() throws IOException {
    return result("occupations.csv").stream()
        .mapToDouble(row -> row.number("occupation"))
        .toArray();
  }

  private List<String> checks(String passed) throws IOException {
    return result("checks.csv").stream()
        .filter(row -> row.text("passed").equals(passed))
        .map(row -> row.text("check"))
        .toList();
  }

  private CiVector converted(Path log, Options options) throws IOException {
    GamessRdm.convert(log, "dataset", folder, options);
    return DatasetReader.read(folder).get(0).dataset().states().get(0).vector();
  }

  /** A copy of a log in which the first number after the last {@code cue} is larger by so much. */
  private Path changed(Path log, String cue, double by) throws IOException {
    String text = Files.readString(log, StandardCharsets.ISO_8859_1);
    Matcher number = Pattern.compile(" *-?\\d+\\.(\\d{4,})").matcher(text);
    assertThat(number.find(text.lastIndexOf(cue))).isTrue();
    String other =
        String.format(
            Locale.ROOT,
            "%" + number.group().length() + "." + number.group(1).length() + "f",
            Double.parseDouble(number.group()) + by);
    return Files.writeString(
        folder.resolve("changed.log"),
        text.substring(0, number.start()) + other + text.substring(number.end()),
        StandardCharsets.ISO_8859_1);
  }

  @Test
  void aStateIsHeldAgainstAllThatItsLogPrints() throws IOException {
    ExpectedRow row = analyze(RealFiles.data(BENZENE)).get(0);

    assertThat(row.text("status")).isEqualTo("verified");
    assertThat(row.header()).containsSubsequence("core_included", "note_codes", "energy_tolerance");
    assertThat(row.number("energy_tolerance")).isBetween(2e-6, 5e-5);
    assertThat(checks("yes"))
        .containsExactly(
            "energy",
            "spin",
            "symmetry",
            "coefficients",
            "density",
            "occupations",
            "two_electron_energy",
            "kinetic_energy",
            "dipole",
            "populations");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("Largest deviation of each state");
  }

  @Test
  void anMcscfVectorHasTheLogsCoefficientsAlsoAmongDegenerateOrbitals() throws IOException {
    Path log = RealFiles.data(BENZENE);
    CiVector ours = converted(log, DEFAULTS.budget(60));
    CiVector printed = converted(log, DEFAULTS.asRead());

    assertThat(ours.size()).isGreaterThan(printed.size());
    printed.forEach(
        (a, b, c) ->
            assertThat(ours.coefficient(printed.alpha().string(a), printed.beta().string(b)))
                .isCloseTo(c, within(1e-4)));
  }

  @ParameterizedTest
  @CsvSource({
    "TWO ELECTRON ENERGY, two_electron_energy",
    "TOTAL KINETIC ENERGY, kinetic_energy",
    "/D/, dipole"
  })
  void aChangedPropertyContradictsTheState(String cue, String check) throws IOException {
    ExpectedRow row = analyze(changed(RealFiles.data("logs/mcscf_he.log"), cue, 0.01)).get(2);

    assertThat(row.text("status")).isNotEqualTo("verified");
    assertThat(row.text("note_codes")).contains("contradicted");
    assertThat(checks("no")).containsExactly(check);
    assertThat(folder.resolve("out/table-evidence.tex")).content().contains("fails");
  }

  @Test
  void aChangedDensityContradictsTheState() throws IOException {
    Path log = changed(RealFiles.data("logs/mcscf_he.log"), "DENSITY MATRIX OVER", 0.002);

    assertThat(analyze(log).get(2).text("status")).isNotEqualTo("verified");
    assertThat(checks("no")).contains("density");
  }

  @Test
  void aChangedCoefficientOrEnergyIsNotVerified() throws IOException {
    assertThat(
            analyze(changed(Results.sample("lih.log"), "COEFFICIENT", -1e-3)).get(2).text("status"))
        .isNotEqualTo("verified");
    assertThat(checks("no")).containsExactly("coefficients");
    assertThat(analyze(changed(Results.sample("lih.log"), " STATE   3", 1e-4)))
        .extracting(row -> row.text("status"))
        .containsExactly("verified", "verified", "truncated");
  }

  @Test
  void propertiesOfADensityThatLostElectronsAreNoCheck() throws IOException {
    assertThat(analyze(RealFiles.data("binary/ne_frozencore_debug.log")).get(0).text("status"))
        .isEqualTo("verified");
    assertThat(checks("yes")).doesNotContain("kinetic_energy");
  }

  @Test
  void csfsThatATableLeavesOutDoNotSpoilItsCoefficients() throws IOException {
    assertThat(
            analyze(RealFiles.data("logs/guga_o2_triplet_casscf_nprt2.log"))
                .get(0)
                .text("note_codes"))
        .doesNotContain("other_orbitals");
    assertThat(checks("yes")).contains("coefficients", "density");
  }

  @Test
  void ofADegenerateLevelThePrintedMemberIsTaken() throws IOException {
    ExpectedRow row = analyze(RealFiles.faultCase("degenerate-oxygen.log")).get(0);

    assertThat(row.text("status")).isEqualTo("verified");
    assertThat(Arrays.copyOfRange(occupations(), 2, 5))
        .containsExactly(new double[] {1.886, 1.329, 0.750}, within(6e-4));
  }

  @Test
  void swappedEnergiesAreContradictedByTheCoefficients() throws IOException {
    assertThat(analyze(RealFiles.faultCase("swapped-energies.log")))
        .extracting(row -> row.text("status"))
        .containsExactly("truncated", "verified", "truncated");
    assertThat(checks("no")).containsExactly("coefficients", "coefficients");
  }

  @Test
  void integralsOfAnotherMoleculeAreRefused() throws IOException {
    Path log = Results.copy(Results.sample("water.log"), folder);
    Files.copy(RealFiles.faultCase("other-molecule.FCIDUMP"), folder.resolve("water.FCIDUMP"));
    Options options = DEFAULTS.output(folder.resolve("out"));
    assertThatThrownBy(() -> GamessRdm.solve(log, options)).hasMessageContaining("do not fit");
    assertThatThrownBy(() -> GamessRdm.minimize(log, options)).hasMessageContaining("do not fit");
    assertThat(folder.resolve("out/summary.csv")).doesNotExist();
  }

  @Test
  void aSolvedVectorOverOtherIntegralsIsAMismatch() throws IOException {
    GamessRdm.solve(Results.sample("water.FCIDUMP"), DEFAULTS.frozenCore(1))
        .writeDataset(folder.resolve("dataset"));
    Path dataset = folder.resolve("dataset");
    assertThat(
            analyze(dataset, DEFAULTS.integrals(Results.sample("water.FCIDUMP")))
                .get(0)
                .text("status"))
        .isEqualTo("solved");

    assertMismatch(dataset, RealFiles.faultCase("other-molecule.FCIDUMP"));
    assertThat(checks("no")).containsExactly("energy", "eigenvector");
  }

  @Test
  void aFlippedOrbitalIsMatchedUnlessTheUserNamesTheFile() throws IOException {
    Path log = Results.copy(Results.sample("water.log"), folder);
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(Results.sample("water.FCIDUMP"))) {
      List<String> words = List.of(line.strip().split(" +", -1));
      boolean odd = words.size() == 5 && Collections.frequency(words, "4") % 2 == 1;
      lines.add(
          odd
              ? -Double.parseDouble(words.get(0)) + " " + String.join(" ", words.subList(1, 5))
              : line);
    }
    Path flipped = Files.write(folder.resolve("water.FCIDUMP"), lines);

    ExpectedRow row = analyze(log).get(0);
    assertThat(row.text("status")).isEqualTo("verified");
    assertThat(row.text("note_codes")).isEqualTo("signs_matched");
    assertMismatch(log, flipped);
  }

  @Test
  void theVectorErrorCoversTheChoiceOfPrintedOrbitals() throws IOException {
    Path log = RealFiles.data("logs/ff_guga_sih2_triplet.log");
    ExpectedRow first = analyze(log).get(0);
    double[] occupations = occupations();
    String text =
        Files.readString(log, StandardCharsets.ISO_8859_1)
            .replace("OPTIMIZED ORBITALS\n", "OTHER TABLE\n")
            .replace("OPTIMIZED ORBITALS\r", "OTHER TABLE\r");
    ExpectedRow second =
        analyze(Files.writeString(folder.resolve("natural.log"), text, StandardCharsets.ISO_8859_1))
            .get(0);

    assertThat(first.text("integral_source")).contains("OPTIMIZED");
    assertThat(second.text("integral_source")).contains("NATURAL");
    assertThat(first.number("vector_error")).isLessThan(1e-5);
    assertThat(occupations()).containsExactly(occupations, within(first.number("vector_error")));
  }

  @Test
  void aBatchMergesTheChecks() throws IOException {
    GamessRdm.analyzeAll(
        List.of(Results.sample("water.log"), Results.sample("lih.log")),
        DEFAULTS.output(folder.resolve("out")));

    assertThat(checks("yes")).filteredOn("energy"::equals).hasSize(4);
    assertThat(folder.resolve("out/table-evidence.tex")).exists();
  }
}
