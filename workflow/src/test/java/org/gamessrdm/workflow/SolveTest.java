package org.gamessrdm.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Full CIs on files of integrals, datasets and logs. */
class SolveTest {
  @TempDir Path folder;

  private List<ExpectedRow> solve(Path input, Options options) throws IOException {
    GamessRdm.solve(input, options.output(folder)).analyze();
    return Results.rows(folder.resolve("summary.csv"));
  }

  @Test
  void oneStateOfASolvedDatasetStillKnowsTheLowerOnes() throws IOException {
    solve(Results.sample("water.FCIDUMP"), DEFAULTS.states(2).saveDataset());
    Path again = folder.resolve("again");
    assertThat(Results.summary(again, folder.resolve("dataset"), DEFAULTS.state(2))).hasSize(1);
    assertThat(Results.rows(again.resolve("states.csv")).get(0).number("excitation_ev"))
        .isCloseTo(
            Results.rows(folder.resolve("states.csv")).get(1).number("excitation_ev"),
            within(1e-9));
  }

  @TestFactory
  Stream<DynamicTest> meetsThePapersStates() {
    return RealFiles.expected("paper.tsv").stream()
        .map(known -> DynamicTest.dynamicTest(known.text("state"), () -> check(known)));
  }

  private void check(ExpectedRow known) throws IOException {
    Path data = folder.resolve("dataset");
    ExpectedRow ours =
        solve(
                RealFiles.data("paper/" + known.text("file")),
                DEFAULTS
                    .frozenCore(known.integer("ncore"))
                    .ms2(known.integer("ms2"))
                    .state(known.text("root"))
                    .saveDataset())
            .get(0);
    assertThat(ours.text("status")).isEqualTo("solved");
    assertThat(ours.number("energy_rdm")).isCloseTo(known.number("energy"), within(1e-7));
    Expectations.near(ours, known, "s2", 1e-4, 0);
    // The figures of a degenerate state depend on which member of its level it is.
    if (!known.text("state").matches("[CO] .*")) {
      Expectations.epsilons(ours, known, 1e-11, 0.05);
      double withCore = known.number("eps_e_minus_1_with_core");
      assertThat(
              Results.summary(folder, data, DEFAULTS.includeCore()).get(0).number("eps_e_minus_1"))
          .isCloseTo(withCore, within(1e-11 + 0.05 * Math.abs(withCore)));
    }
  }

  @ParameterizedTest
  @CsvSource({"li, -7.433465, 2e-8", "be, -14.618569, 7e-8"})
  void ourOwnInputsGiveThePapersFigures(String atom, double energy, double hole)
      throws IOException {
    ExpectedRow row = solve(Results.sample("paper/" + atom + ".FCIDUMP"), DEFAULTS).get(0);
    assertThat(row.number("energy_rdm")).isCloseTo(energy, within(1.5e-6));
    assertThat(row.number("eps_a_minus_1")).isCloseTo(hole, within(0.5e-8));
  }

  @Test
  void aDatasetGivesItsPrintedEnergyAndOtherStates() throws IOException {
    Path data = folder.resolve("data");
    GamessRdm.convert(Results.sample("water.log"), "dataset", data, DEFAULTS);
    List<ExpectedRow> rows = solve(data, DEFAULTS.states(2));
    assertThat(rows.get(0).number("energy_rdm")).isCloseTo(-75.0123253616, within(1e-8));
    assertThat(rows.stream().map(row -> row.text("multiplicity") + row.text("symmetry")))
        .containsExactly("1A1", "3B1");
    assertThat(solve(data, DEFAULTS.ms2(2)).get(0).number("energy_rdm"))
        .isCloseTo(rows.get(1).number("energy_rdm"), within(1e-9));
  }

  private double[] energies(Path input, Options options) throws IOException {
    return solve(input, options).stream().mapToDouble(row -> row.number("energy_rdm")).toArray();
  }

  @ParameterizedTest
  @CsvSource({"1, A1, 1", "3, b1, 2", "1, B2, 3", "3, A2, 4"})
  void seeksOnlyOneSpinAndIrrep(int multiplicity, String irrep, String orbsym) throws IOException {
    Path log = Results.sample("water.log");
    double[] expected =
        solve(log, DEFAULTS.states(30)).stream()
            .filter(
                row ->
                    row.number("multiplicity") == multiplicity
                        && row.text("symmetry").equalsIgnoreCase(irrep))
            .mapToDouble(row -> row.number("energy_rdm"))
            .limit(2)
            .toArray();
    assertThat(energies(log, DEFAULTS.multiplicity(multiplicity).symmetry(irrep).states(2)))
        .containsExactly(expected, within(1e-9));
    Path file = folder.resolve("water.FCIDUMP");
    GamessRdm.convert(log, "fcidump", file, DEFAULTS);
    assertThat(energies(file, DEFAULTS.multiplicity(multiplicity).symmetry(orbsym).state(2)))
        .containsExactly(new double[] {expected[1]}, within(1e-9));
  }

  /** Two orbitals of different symmetry, whose open-shell singlet has 0.4 + 0.1 − 1.5 Eh. */
  private Path twoOrbitals(String orbsym) throws IOException {
    return Files.writeString(
        folder.resolve("two.FCIDUMP"),
        "&FCI NORB=2,NELEC=2,MS2=0,"
            + orbsym
            + "\n"
            + "&END\n"
            + "0.6 1 1 1 1\n"
            + "0.6 2 2 2 2\n"
            + "0.4 2 2 1 1\n"
            + "0.1 2 1 2 1\n"
            + "-1.0 1 1 0 0\n"
            + "-0.5 2 2 0 0\n"
            + "0.0 0 0 0 0\n");
  }

  @Test
  void orbsymMayCountFromZeroOrOne() throws IOException {
    assertThat(energies(twoOrbitals("ORBSYM=1,5,"), DEFAULTS.multiplicity(1).symmetry("5")))
        .containsExactly(new double[] {-1}, within(1e-10));
    assertThat(energies(twoOrbitals("ORBSYM=0,5,"), DEFAULTS.multiplicity(1).symmetry("5")))
        .containsExactly(new double[] {-1}, within(1e-10));
  }

  @Test
  void statesThatCannotExistAreRefused() throws IOException {
    Path labelled = twoOrbitals("ORBSYM=1,5,");
    assertRefused(labelled, DEFAULTS.symmetry("B1u"), "an ORBSYM number, from 1 to 8");
    assertRefused(labelled, DEFAULTS.symmetry("2"), "state 1 of symmetry 2, found none");
    Path plain = twoOrbitals("ISYM=1,");
    assertRefused(
        plain, DEFAULTS.symmetry("1"), "irreps of the orbitals, for --symmetry; found none");
    assertRefused(plain, DEFAULTS.multiplicity(2), "an odd multiplicity for 2 electrons");
    assertRefused(plain, DEFAULTS.multiplicity(5), "state 1 of multiplicity 5, found none");
    assertRefused(plain, DEFAULTS.multiplicity(1).ms2(2), "add --ms2 0");
  }

  private static void assertRefused(Path input, Options options, String words) {
    assertThatThrownBy(() -> GamessRdm.solve(input, options)).hasMessageContaining(words);
  }

  @Test
  void findsTheLowestOfManyRootsWithinMicrohartrees() throws IOException {
    List<ExpectedRow> rows = solve(RealFiles.faultCase("stretched-h7.fcidump"), DEFAULTS.states(3));
    assertThat(rows.stream().mapToDouble(row -> row.number("energy_rdm")).toArray())
        .containsExactly(new double[] {-3.2660731585, -3.2660731201, -3.2660730974}, within(2e-10));
    assertThat(rows.stream().mapToDouble(row -> row.number("s2")).toArray())
        .containsExactly(new double[] {0.75, 0.75, 3.75}, within(1e-6));
  }

  @Test
  void electronsMustBeKnownAndFit() throws IOException {
    Path file = RealFiles.data("fcidump/nelec0_lih.FCIDUMP");
    assertRefused(file, DEFAULTS, "--nelec");
    assertRefused(file, DEFAULTS.electrons(4).ms2(1), "do not fit");
    assertThat(solve(file, DEFAULTS.electrons(4)).get(0).number("energy_rdm"))
        .isCloseTo(-7.972335583974739, within(1e-8));
  }
}
