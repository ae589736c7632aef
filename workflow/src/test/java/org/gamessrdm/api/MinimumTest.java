package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four methods of minimisation, against known minima and another solver. */
class MinimumTest {
  private static final Path WATER = RealFiles.project().resolve("gamess-samples/water.FCIDUMP");
  private static final Options NONE = Options.defaults();

  @TempDir private Path folder;

  private static EnergyMinimum converged(Path file, Options options) throws IOException {
    EnergyMinimum minimum = GamessRdm.minimize(file, options);
    assertThat(minimum.typedStatus()).isEqualTo(Status.MINIMIZED);
    assertThat(minimum.warnings()).isEmpty();
    return minimum;
  }

  private static Options under(String conditions) {
    return NONE.conditions(Options.Conditions.valueOf(conditions.toUpperCase(Locale.ROOT)));
  }

  private static Path file(ExpectedRow known) {
    return RealFiles.data("variational/" + known.text("file"));
  }

  @TestFactory
  Stream<DynamicTest> theMainMethodsMeetTheKnownMinima() {
    return RealFiles.expected("variational.tsv").stream()
        .flatMap(
            known ->
                Stream.of(MinimumMethod.INTERIOR, MinimumMethod.BOUNDARY)
                    .map(
                        method ->
                            DynamicTest.dynamicTest(
                                known.text("file") + " " + known.text("conditions") + " " + method,
                                () -> meets(known, method))));
  }

  private static void meets(ExpectedRow known, MinimumMethod method) throws IOException {
    EnergyMinimum ours = converged(file(known), under(known.text("conditions")).method(method));
    assertThat(ours.method()).isEqualTo(method);
    assertThat(ours.energy()).isCloseTo(known.number("energy"), within(1e-5));
    assertThat(ours.lowerBound().orElseThrow())
        .isBetween(ours.energy() - 1e-5, known.number("energy") + 3e-6);
    assertThat(ours.result().ci().energy()).isCloseTo(known.number("fci_energy"), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"water.FCIDUMP,paper", "water.FCIDUMP,PQG", "nh2.FCIDUMP,PQGT1"})
  void csdpGivesOurEnergyFromTheExport(String sample, String conditions) throws IOException {
    Program.need("csdp");
    Path file = folder.resolve("problem.dat-s");
    EnergyMinimum ours =
        converged(WATER.resolveSibling(sample), under(conditions).frozenCore(2).exportSdpa(file));
    Program csdp = Program.run(folder, "csdp", file.toString());
    double constant = numberAfter("objective value \\+", Files.readString(file));
    assertThat(csdp.out()).contains("Success");
    assertThat(constant + numberAfter("Dual objective value:", csdp.out()))
        .isCloseTo(ours.energy(), within(1e-5));
  }

  private static double numberAfter(String words, String text) {
    Matcher found = Pattern.compile(words + " (\\S+)").matcher(text);
    assertThat(found.find()).as(words).isTrue();
    return Double.parseDouble(found.group(1));
  }

  @Test
  void aToleranceBeyondTheInteriorPointMethodIsStillMet() throws IOException {
    EnergyMinimum ours =
        converged(RealFiles.faultCase("stretched-h6.fcidump"), under("paper").tolerance(1e-9));
    assertThat(ours.energy() - ours.lowerBound().orElseThrow()).isLessThan(1e-9);
  }

  @Test
  void aMultiplicityGivesTheBoundForThatSpin() throws IOException {
    Options triplet = NONE.frozenCore(2).multiplicity(3);
    double exact = GamessRdm.solve(WATER, triplet).analyze().states().get(0).energy().orElseThrow();
    assertThat(converged(WATER, triplet).energy()).isBetween(exact - 0.01, exact + 1e-5);
    // This log prints only a singlet.
    Path log = RealFiles.project().resolve("gamess-samples/water.log");
    Options ofLog = NONE.frozenCore(1).multiplicity(3);
    assertThat(converged(log, ofLog).energy())
        .isBetween(-74.6080880679 - 0.01, -74.6080880679 + 1e-5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GamessRdm.minimize(WATER, triplet.ms2(0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GamessRdm.minimize(WATER, NONE.symmetry("B1")));
  }

  /** Runs one of the paper's methods, whose 2-RDM must meet the paper's conditions. */
  private EnergyMinimum ofPaper(ExpectedRow known, MinimumMethod method) throws IOException {
    Path out = folder.resolve(known.text("file"));
    EnergyMinimum minimum = converged(file(known), NONE.method(method).output(out));
    assertThat(minimum.result().conditions()).isEqualTo(ConditionSet.PAPER);
    assertThat(
            GamessRdm.check(out.resolve(MinimumResult.NPZ), under("paper").largestBlock(1))
                .passes())
        .isTrue();
    return minimum;
  }

  private static List<ExpectedRow> underThePapersConditions() {
    return RealFiles.expected("variational.tsv").stream()
        .filter(row -> row.text("conditions").equals("paper"))
        .toList();
  }

  @Test
  void lagrangianMeetsEveryReference() throws IOException {
    assertThat(underThePapersConditions()).isNotEmpty();
    for (ExpectedRow known : underThePapersConditions()) {
      EnergyMinimum ours = ofPaper(known, MinimumMethod.LAGRANGIAN);
      assertThat(ours.energy()).as("%s", known).isCloseTo(known.number("energy"), within(1e-5));
      assertThat(ours.lowerBound().orElseThrow())
          .as("%s", known)
          .isLessThan(known.number("energy") + 3e-6);
    }
  }

  @Test
  void lagrangianConvergesWhereBondsAreStretched() throws IOException {
    Options patient = NONE.method(MinimumMethod.LAGRANGIAN).maxIterations(40_000);
    assertThat(converged(RealFiles.faultCase("stretched-h6.fcidump"), patient).energy())
        .isCloseTo(-3.8014873, within(5e-6));
  }

  @Test
  void boxEndsAtAFeasiblePointNearTheMinimumOfHydrogenAndRepeatsItself() throws IOException {
    ExpectedRow known =
        underThePapersConditions().stream()
            .filter(row -> row.text("file").startsWith("h2-"))
            .findFirst()
            .orElseThrow();
    EnergyMinimum ours = ofPaper(known, MinimumMethod.BOX);
    assertThat(ours.energy()).isCloseTo(known.number("energy"), within(1e-3));
    assertThat(ours.result().minimum().primalError()).isLessThan(1e-9);
    assertThat(ofPaper(known, MinimumMethod.BOX).energy()).isEqualTo(ours.energy());
  }

  @ParameterizedTest
  @CsvSource({"BOX", "LAGRANGIAN"})
  void thePapersMethodsRefuseOtherConditions(MinimumMethod method) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GamessRdm.minimize(WATER, under("PQG").method(method)))
        .withMessageContaining("--conditions paper");
  }
}
