package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve}. */
class SolveTest {
  @TempDir Path folder;

  private List<ExpectedRow> solve(Object... arguments) throws IOException {
    Run run =
        Run.of(Stream.concat(Stream.of("solve", "-o", folder), Stream.of(arguments)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return Run.rows(folder.resolve("summary.csv"));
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
                "--ncore",
                known.text("ncore"),
                "--ms2",
                known.text("ms2"),
                "--state",
                known.text("root"),
                "--save-dataset")
            .get(0);
    assertThat(ours.text("status")).isEqualTo("solved");
    assertThat(ours.number("energy_rdm")).isCloseTo(known.number("energy"), within(1e-7));
    Expectations.near(ours, known, "s2", 1e-4, 0);
    // The figures of a degenerate state depend on which member of its level it is.
    if (!known.text("state").matches("[CO] .*")) {
      Expectations.epsilons(ours, known, 1e-11, 0.05);
      double withCore = known.number("eps_e_minus_1_with_core");
      assertThat(Run.analyze(folder, data, "--include-core").get(0).number("eps_e_minus_1"))
          .isCloseTo(withCore, within(1e-11 + 0.05 * Math.abs(withCore)));
    }
  }

  @ParameterizedTest
  @CsvSource({"li, -7.433465, 2e-8", "be, -14.618569, 7e-8"})
  void ourOwnInputsGiveThePapersFigures(String atom, double energy, double hole)
      throws IOException {
    ExpectedRow row = solve(Run.sample("paper/" + atom + ".FCIDUMP")).get(0);
    assertThat(row.number("energy_rdm")).isCloseTo(energy, within(1.5e-6));
    assertThat(row.number("eps_a_minus_1")).isCloseTo(hole, within(0.5e-8));
  }

  @Test
  void aDatasetGivesItsPrintedEnergyAndOtherStates() throws IOException {
    Path data = folder.resolve("data");
    assertThat(Run.of("convert", Run.sample("water.log"), "-o", data).code()).isZero();
    List<ExpectedRow> rows = solve(data, "--states", 2);
    assertThat(rows.get(0).number("energy_rdm")).isCloseTo(-75.0123253616, within(1e-8));
    assertThat(rows.stream().map(row -> row.text("multiplicity") + row.text("symmetry")))
        .containsExactly("1A1", "3B1");
    assertThat(solve(data, "--ms2", 2).get(0).number("energy_rdm"))
        .isCloseTo(rows.get(1).number("energy_rdm"), within(1e-9));
  }

  @Test
  void findsTheLowestOfManyRootsWithinMicrohartrees() throws IOException {
    List<ExpectedRow> rows = solve(RealFiles.faultCase("stretched-h7.fcidump"), "--states", 3);
    assertThat(rows.stream().mapToDouble(row -> row.number("energy_rdm")).toArray())
        .containsExactly(new double[] {-3.2660731585, -3.2660731201, -3.2660730974}, within(2e-10));
    assertThat(rows.stream().mapToDouble(row -> row.number("s2")).toArray())
        .containsExactly(new double[] {0.75, 0.75, 3.75}, within(1e-6));
  }

  @Test
  void electronsMustBeKnownAndFit() throws IOException {
    Path file = RealFiles.data("fcidump/nelec0_lih.FCIDUMP");
    assertThat(Run.of("solve", file, "-o", folder).err()).contains("--nelec");
    assertThat(Run.of("solve", file, "-o", folder, "--nelec", 4, "--ms2", 1).err())
        .contains("do not fit");
    assertThat(solve(file, "--nelec", 4).get(0).number("energy_rdm"))
        .isCloseTo(-7.972335583974739, within(1e-8));
  }
}
