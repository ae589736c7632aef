package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;
import static org.gamessrdm.batch.Results.analyse;
import static org.gamessrdm.batch.Results.sample;
import static org.gamessrdm.batch.Results.table;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results.Tabulated;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code table --relative} counts from, and what may stand beside it. */
class RelativeEnergiesTest {
  private static final Options IN_EV = DEFAULTS.relative("ev");
  private static final String GAP = "relative_energy_ev";

  @TempDir static Path results;
  @TempDir Path folder;

  private static Path lih;
  private static Path water;

  @BeforeAll
  static void analyseSamples() throws IOException {
    lih = analyse(sample("lih.log"), results.resolve("lih.rdm"), DEFAULTS);
    water = analyse(sample("water.log"), results.resolve("water.rdm"), DEFAULTS);
  }

  @Test
  void eachMoleculeHasItsOwnZero() throws IOException {
    Tabulated table = table(folder, DEFAULTS.relative("ev", "nm"), results);
    assertThat(table.warnings()).singleElement().asString().contains("2 zeros");
    assertThat(table.rows())
        .filteredOn(row -> row.integer("state") == 1)
        .extracting(row -> row.number(GAP))
        .containsExactly(0.0, 0.0);
    assertThat(table.rows().get(1).number("relative_energy_nm")).isCloseTo(439.5, within(0.05));
    assertThat(table(folder, IN_EV.perJob(), results).warnings()).isEmpty();
  }

  @Test
  void aCorePotentialMakesAnotherZeroUnlessTheUserNamesOne() throws IOException {
    Path ecp =
        analyse(RealFiles.data("logs/guga_h2o_casscf_ecp.log"), folder.resolve("ecp"), DEFAULTS);
    assertThat(table(folder, IN_EV, water, ecp).numbers(GAP)).containsExactly(0, 0);
    assertThat(table(folder, IN_EV.reference("water.log"), water, ecp).numbers(GAP))
        .containsOnly(new double[] {0, 1577}, within(1.0));
  }

  @Test
  void anotherBasisMakesAnotherZeroAndAnotherGeometryDoesNot() throws IOException {
    Path first =
        analyse(sample("stretch/water-1.0.log"), folder.resolve("first"), DEFAULTS.state(1));
    Path second =
        analyse(sample("stretch/water-2.1.log"), folder.resolve("second"), DEFAULTS.state(1));
    Path changed = Results.altered(sample("stretch/water-2.1.log"), folder, "3.42525", "3.92525");
    Path third = analyse(changed, folder.resolve("third"), DEFAULTS.state(1).asRead());
    double[] gaps = table(folder, IN_EV, first, second, third).numbers(GAP);
    assertThat(gaps[0]).isZero();
    assertThat(gaps[1]).isGreaterThan(1);
    assertThat(gaps[2]).isZero();
  }

  @Test
  void cisCountsFromTheDeterminantEvenWhenRootsLieBelowIt() throws IOException {
    Path cis =
        analyse(RealFiles.archive("cis_h2o_saps_2018.log"), folder.resolve("water"), DEFAULTS);
    assertThat(table(folder, IN_EV, cis).numbers(GAP))
        .startsWith(new double[] {12.227, 14.247, 15.864}, within(5e-4));
    cis = analyse(RealFiles.faultCase("cis-negative-root-c2.log"), folder.resolve("c2"), DEFAULTS);
    Tabulated table = table(folder, IN_EV.perJob(), cis);
    assertThat(table.numbers(GAP))
        .containsExactly(new double[] {-0.6072, -0.6072, 4.1721, 6.9002, 7.6254}, within(1e-4));
    assertThat(table.markdown()).contains("SCF determinant");
  }

  @Test
  void anEnergyInDoubtIsNoZero() throws IOException {
    Path log =
        Results.altered(
            RealFiles.data("logs/mcscf_lih_sa.log"), folder, "-8.0077821194", "-8.1077821194");
    Tabulated table = table(folder, IN_EV, analyse(log, folder.resolve("job"), DEFAULTS));
    assertThat(table.texts(GAP)).containsExactly("", "", "");
    assertThat(table.warnings()).singleElement().asString().contains("in doubt");
  }

  @ParameterizedTest
  @CsvSource({"ev,27.2113862", "kcal,627.509474", "kj,2625.49964", "cm-1,219474.631"})
  void theReferenceIsTheZeroInEveryUnit(String unit, double perHartree) throws IOException {
    Tabulated table =
        table(
            folder,
            DEFAULTS.relative(unit).reference("lih.log:2").columns("state", "energy_printed"),
            results);
    double[] energies = table.numbers("energy_printed");
    double[] gaps = table.numbers("relative_energy_" + unit);
    assertThat(gaps[0] / (energies[0] - energies[1]))
        .isCloseTo(perHartree, within(1e-8 * perHartree));
    assertThat(gaps[1]).isZero();
  }

  @Test
  void aStrengthStandsBesideTheEnergyOfItsOwnTransition() throws IOException {
    Options options = IN_EV.columns("state", "oscillator_strength");
    assertThat(table(folder, options, lih).rows().get(0).header())
        .containsExactly("state", "oscillator_strength", GAP);
    ExpectedRow third = table(folder, options.reference("2"), lih).rows().get(2);
    assertThat(third.number("excitation_ev")).isCloseTo(3.288, within(5e-4));
  }

  @Test
  void perturbedEnergiesStandBesideThoseOfTheReference() throws IOException {
    Path job =
        analyse(
            RealFiles.data("logs/mcqdpt_butadiene.log"),
            folder.resolve("job"),
            DEFAULTS.state("1,3").asRead());
    assertThat(job.resolve("table-states.tex"))
        .content()
        .contains("CASSCF(4,4)", "XMCQDPT2", "6.624", "6.976");
    ExpectedRow row = table(folder, IN_EV, job).rows().get(1);
    assertThat(row.number(GAP)).isCloseTo(6.624, within(5e-4));
    assertThat(row.number("relative_energy_perturbed_ev")).isCloseTo(6.976, within(5e-4));
  }
}
