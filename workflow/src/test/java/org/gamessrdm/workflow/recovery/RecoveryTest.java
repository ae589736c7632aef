package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.batch.Results;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Expectations;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary logs become verified, and altered ones do not. */
class RecoveryTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> meetsTheKnownFigures() {
    return Stream.of("recovered.tsv", "recovered_ecp.tsv")
        .flatMap(table -> RealFiles.expected(table).stream())
        .map(known -> DynamicTest.dynamicTest(known.text("file"), () -> check(known)));
  }

  private void check(ExpectedRow known) throws IOException {
    Path log = RealFiles.data(known.text("file"));
    // Without its scratch files, this job too needs recovery.
    boolean scratch = known.text("file").startsWith("binary");
    List<ExpectedRow> rows = Results.summary(folder, scratch ? Results.copy(log, folder) : log);
    assertThat(rows)
        .isNotEmpty()
        .allSatisfy(
            row -> assertThat(row.text("status")).as(row.text("note")).isEqualTo("verified"));
    ExpectedRow ours = rows.get(0);
    Expectations.near(ours, known, "energy_printed", 0, 0);
    assertThat(ours.number("energy_rdm")).isCloseTo(known.number("energy_printed"), within(2e-6));
    Expectations.near(ours, known, "s2", 1e-4, 0);
    Expectations.near(ours, known, "energy_center", 1e-4, 0);
    Expectations.epsilons(ours, known, 1e-8, 0.02);
    Expectations.occupations(folder, "1", known, 2e-5);
  }

  private List<ExpectedRow> altered(Path log, String from, String to) throws IOException {
    return Results.summary(folder, Results.altered(log, folder, from, to));
  }

  @Test
  void aChangedEnergyIsNotVerified() throws IOException {
    List<ExpectedRow> rows = altered(Results.sample("lih.log"), "-7.8946024146", "-7.8945024146");
    assertThat(rows.stream().map(row -> row.text("status")))
        .containsExactly("verified", "truncated", "verified");
    assertThat(rows.get(1).text("note")).contains("Not recovered", "1.0e-04 Eh off");
    assertThat(rows.get(1).text("energy_rdm")).isEmpty();
  }

  @Test
  void aChangedExponentIsNotVerified() throws IOException {
    assertThat(altered(Results.sample("lih.log"), "0.1612778", "0.1642778"))
        .extracting(row -> row.text("status"))
        .containsExactly("truncated", "truncated", "truncated");
  }

  @Test
  void aChangedSpinIsNotVerified() throws IOException {
    assertThat(altered(Results.sample("lih.log"), "S=  1.00", "S=  0.00").get(1).text("status"))
        .isEqualTo("truncated");
  }

  @Test
  void aRealLogWithAChangedEnergyStaysUnchecked() throws IOException {
    ExpectedRow row =
        altered(RealFiles.data("logs/mcscf_lih_sa.log"), "-8.0077821194", "-8.0078821194").get(0);
    assertThat(row.text("status")).isEqualTo("unchecked");
  }

  @Test
  void aPartOfTheListServesOnlyCompleteVectors() throws IOException {
    Path log = Results.copy(RealFiles.data("logs/genci_c2.log"), folder, "inp");
    // The deck keeps its orbitals, but loses the whole list.
    Path deck = folder.resolve("genci_c2.inp");
    Files.writeString(deck, Files.readString(deck).replaceAll("(?i)GCILST", "UNUSED"));
    List<ExpectedRow> rows = Results.summary(folder, log);

    assertThat(rows)
        .filteredOn(row -> row.text("status").equals("verified"))
        .singleElement()
        .satisfies(row -> assertThat(row.text("vector_source")).startsWith("printed"));
  }

  @Test
  void theBudgetIsNamed() throws IOException {
    ExpectedRow row = Results.summary(folder, Results.sample("lih.log"), DEFAULTS.budget(0)).get(0);
    assertThat(row.text("status")).isEqualTo("truncated");
    assertThat(row.text("note")).containsPattern("--budget \\d+");
  }

  @ParameterizedTest
  @CsvSource({
    "ormas_hcn_acpf_72orb, truncated, variational",
    "ff_mcscf_ch2_opt, unchecked, orbitals"
  })
  void saysWhyItCannotWork(String job, String status, String reason) throws IOException {
    ExpectedRow row =
        Results.summary(folder, RealFiles.data("logs/" + job + ".log"), DEFAULTS.state(1)).get(0);
    assertThat(row.text("status")).isEqualTo(status);
    assertThat(row.text("note")).contains(reason);
  }

  @Test
  void theStoredVectorHasThePrintedSignsAndBelongsToTheStoredOrbitals() throws IOException {
    Path log = RealFiles.data("logs/aldet_be2_fci_26orb.log");
    GamessRdm.convert(log, "dataset", folder.resolve("whole"), DEFAULTS);
    GamessRdm.convert(log, "dataset", folder.resolve("printed"), DEFAULTS.asRead());
    Dataset whole = DatasetReader.read(folder.resolve("whole")).get(0).dataset();
    CiVector ours = whole.states().get(0).vector();
    CiVector printed =
        DatasetReader.read(folder.resolve("printed")).get(0).dataset().states().get(0).vector();
    printed.forEach(
        (a, b, c) ->
            assertThat(ours.coefficient(printed.alpha().string(a), printed.beta().string(b)))
                .isCloseTo(c, within(1e-4)));

    Molecule molecule = whole.molecule();
    Hamiltonian again =
        ActiveHamiltonian.of(
                new MolecularSystem(molecule.geometry(), molecule.basis()),
                molecule.ciOrbitals().orElseThrow(),
                2,
                26,
                new Workers(2),
                Progress.NONE)
            .hamiltonian();
    assertThat(again.twoElectron())
        .containsExactly(whole.integrals().hamiltonian().twoElectron(), within(1e-9));
    assertThat(Results.summary(folder, folder.resolve("whole")).get(0).text("status"))
        .isEqualTo("verified");
  }

  @Test
  void aVectorOverTheOrbitalsOfAnFcidumpIsNotGivenThoseOfF10() throws IOException {
    Path whole = RealFiles.data("binary/ne_frozencore_debug.log");
    Path log = Results.copy(whole, folder, "F10");
    Path dump = folder.resolve("ne_frozencore_debug.FCIDUMP");
    GamessRdm.convert(whole, "fcidump", dump, DEFAULTS);
    Map<String, String> exchange = Map.of("1", "3", "3", "1");
    Pattern index = Pattern.compile("(?<= )[13](?= |$)", Pattern.MULTILINE);
    Files.writeString(
        dump, index.matcher(Files.readString(dump)).replaceAll(n -> exchange.get(n.group())));

    GamessRdm.convert(log, "dataset", folder.resolve("data"), DEFAULTS);
    Dataset dataset = DatasetReader.read(folder.resolve("data")).get(0).dataset();
    assertThat(dataset.states().get(0).wavefunction().source()).contains("matched by energy");
    assertThat(dataset.integrals().source()).contains("FCIDUMP");
    assertThat(dataset.molecule().ciOrbitals().map(OrbitalSet::source)).isEmpty();
  }

  @Test
  void storedIntegralsServeWhereTheVectorFileIsLost() throws IOException {
    Path log = Results.copy(RealFiles.data("binary/heh2_ormas_fci.log"), folder, "F09", "F10");
    ExpectedRow row = Results.summary(folder, log).get(0);
    assertThat(row.text("status")).isEqualTo("verified");
    assertThat(row.text("integral_source")).contains("F09");
    assertThat(row.number("weight")).isCloseTo(0.973108, within(1e-6));
  }
}
