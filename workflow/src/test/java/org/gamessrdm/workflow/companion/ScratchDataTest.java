package org.gamessrdm.workflow.companion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.AoTransform;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.AoIntegrals;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.parsers.binary.AoIntegralFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.gamessrdm.parsers.printed.PrintedIntegrals;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.testkit.FortranFile;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.testkit.SlowCi;
import org.gamessrdm.workflow.recovery.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchDataTest {
  private static final String HEH2 = "binary/heh2_ormas_fci";
  private static final String NEON = "binary/ne_frozencore_debug";

  @TempDir Path folder;

  @Test
  void theStoredVectorAndIntegralsGiveThePrintedEnergy() {
    TestJob job = TestJob.of(RealFiles.data(HEH2 + ".log"), null);
    CiVector vector = job.vector().orElseThrow().vector();
    List<Candidate> loaded = job.loaded();

    assertThat(vector.size()).isEqualTo(33_293);
    assertThat(SlowCi.energy(loaded.get(0).integrals().hamiltonian(), vector))
        .isCloseTo(-4.0544723546, within(1e-10));
    assertThat(loaded).extracting(Candidate::isAuthoritative).containsExactly(true, false);
    assertThat(loaded.get(0).integrals().source()).isEqualTo("heh2_ormas_fci.F09");
    assertThat(job.data().orbitalSets(true))
        .filteredOn(set -> !job.log().orbitalSets().contains(set))
        .extracting(OrbitalSet::kind)
        .containsExactly(OrbitalSet.Kind.CI, OrbitalSet.Kind.SCF, OrbitalSet.Kind.NATURAL);
    assertThat(job.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"heh2_ormas_fci, 2", "ne_guga_cisdt, 2", "ne_frozencore_debug, 3"})
  void everySourceGivesTheSameHamiltonian(String name, int sources) {
    TestJob job = TestJob.of(RealFiles.data("binary/" + name + ".log"), null);
    List<Candidate> loaded = job.loaded();
    assertThat(loaded)
        .hasSize(sources)
        .allSatisfy(
            other ->
                assertSame(
                    other.integrals().hamiltonian(),
                    loaded.get(0).integrals().hamiltonian(),
                    2e-9));
    assertThat(loaded)
        .allSatisfy(
            other ->
                assertThat(other.orbitals())
                    .extracting(OrbitalSet::kind)
                    .isEqualTo(OrbitalSet.Kind.CI));
    assertThat(job.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"F09 F10", "F09", "F08 F10", ""})
  void neonsFrozenCoreCisdComesFromAnyOfItsFiles(String extensions) throws IOException {
    Path log =
        TestJob.copy(
            folder, NEON, extensions.isEmpty() ? new String[0] : extensions.split(" ", -1));
    Hamiltonian hamiltonian =
        TestJob.of(log, extensions.contains("F08") ? folder.resolve("job.F08") : null)
            .loaded()
            .get(0)
            .integrals()
            .hamiltonian();
    int[] irreps =
        DictionaryFile.read(RealFiles.data(NEON + ".F10")).orbitals().irreps().stream()
            .skip(1)
            .mapToInt(PointGroup.D2H::irrep)
            .toArray();
    CiSpace doubles =
        new CiSpace.Ormas(List.of(new CiSpace.Subspace(4, 6, 8), new CiSpace.Subspace(9, 0, 2)));
    CiVector list =
        Determinants.of(
                new ActiveSpace(1, 13, 4, 4),
                doubles,
                new OrbitalSymmetry(PointGroup.D2H, irreps),
                0)
            .orElseThrow()
            .list();

    assertThat(hamiltonian.constant()).isCloseTo(-93.8489523953, within(1e-9));
    assertThat(SlowCi.energy(hamiltonian, SlowCi.lowest(hamiltonian, list)))
        .isCloseTo(-128.6736173672, within(1e-9));
  }

  @Test
  void theCoreSumsThatF09LacksComeFromF08() {
    List<Candidate> loaded = TestJob.of(RealFiles.data(NEON + ".log"), null).loaded();
    assertThat(loaded.get(0).integrals().withCore())
        .isNotNull()
        .usingRecursiveComparison()
        .withComparatorForType((x, y) -> Math.abs(x - y) < 1e-9 ? 0 : 1, Double.class)
        .isEqualTo(loaded.get(2).integrals().withCore());
    assertThat(loaded.get(1).integrals().withCore()).isNull();
  }

  @Test
  void f08ServesWithoutF10WhenTheLogPrintsTheRest() throws IOException {
    Hamiltonian exact = IntegralFiles.load(RealFiles.data(NEON + ".F09")).hamiltonian();
    Candidate loaded = TestJob.of(TestJob.copy(folder, NEON, "F08", "dat"), null).loaded().get(1);
    assertThat(loaded.integrals().source()).contains("job.F08", "TRANSFORMATION VECTORS");
    assertSame(loaded.integrals().hamiltonian(), exact, 2e-4);
  }

  @Test
  void aListOfAoIntegralsInTheLogServesAsF08Does() throws IOException {
    StringBuilder list = new StringBuilder();
    AoIntegralFile.forEach(
        RealFiles.data(NEON + ".F08"),
        15,
        (i, j, k, l, value) ->
            list.append(
                String.format(
                    Locale.ROOT, "%4d%4d%4d%4d  1.0%17.9f\n", i + 1, j + 1, k + 1, l + 1, value)));
    Path log = TestJob.copy(folder, NEON, "F10");
    String total = " TOTAL NUMBER OF NONZERO TWO-ELECTRON";
    Files.writeString(log, Files.readString(log).replace(total, list + total));

    Candidate loaded = TestJob.of(log, null).loaded().get(1);
    assertThat(loaded.integrals().source()).startsWith("AO integrals printed in job.log");
    assertSame(
        loaded.integrals().hamiltonian(),
        IntegralFiles.load(RealFiles.data(NEON + ".F09")).hamiltonian(),
        1e-7);
  }

  @Test
  void anF09WithWideLabelsMustProveItself() throws IOException {
    Hamiltonian stored = MoIntegralFile.read(RealFiles.data(HEH2 + ".F09")).hamiltonian();
    new FortranFile()
        .doubles(stored.oneElectron())
        .buffers(stored, 15_000, true)
        .writeTo(folder.resolve("job.F09"));
    assertThat(TestJob.of(TestJob.copy(folder, HEH2), null).loaded())
        .extracting(Candidate::isAuthoritative)
        .containsExactly(false);
  }

  @Test
  void hydrogensFilesNeedNoLog() {
    Hamiltonian stored =
        IntegralFiles.fit(RealFiles.data("binary/h2_guga_fci.F09"), new ActiveSpace(0, 28, 1, 1))
            .hamiltonian();
    DictionaryFile dictionary = DictionaryFile.read(RealFiles.data("binary/h2_guga_fci.F10"));
    OrbitalSymmetry symmetry =
        new OrbitalSymmetry(
            PointGroup.D2H,
            dictionary.orbitals().irreps().stream().mapToInt(PointGroup.D2H::irrep).toArray());
    AoIntegrals ao =
        new AoIntegrals(
            30,
            dictionary.oneElectron(),
            AoIntegralFile.read(RealFiles.data("binary/h2_guga_fci.F08"), 30));
    CiVector list =
        Determinants.of(new ActiveSpace(0, 28, 1, 1), new CiSpace.Complete(), symmetry, 0)
            .orElseThrow()
            .list();

    assertThat(SlowCi.energy(stored, SlowCi.lowest(stored, list)))
        .isCloseTo(-1.1723345936, within(1e-9));
    assertSame(
        AoTransform.toOrbitals(
            ao, dictionary.orbitals(), symmetry, dictionary.nuclearRepulsion(), new Workers(2)),
        stored,
        2e-9);
  }

  /**
   * For two sites the UHF orbitals are (cos t, sin t) and its mirror image, in orthonormal ones.
   */
  @Test
  void hydrogensPrintedIntegralsGiveItsUhfEnergy() {
    PrintedIntegrals printed =
        PrintedIntegrals.read(
            RealFiles.data("printed/h2_uhf_nprint4.log"), Long.MAX_VALUE, ignored -> {});
    double s = Objects.requireNonNull(printed.overlap())[1];
    double even = 1 / Math.sqrt(2 + 2 * s);
    double odd = 1 / Math.sqrt(2 - 2 * s);
    double repulsion = read(RealFiles.data("printed/h2_uhf_nprint4.log")).nuclearRepulsion();
    Hamiltonian hamiltonian =
        AoTransform.toOrbitals(
            new AoIntegrals(
                2,
                Objects.requireNonNull(printed.oneElectron()),
                Objects.requireNonNull(printed.twoElectron())),
            new OrbitalSet(
                "", OrbitalSet.Kind.OTHER, 2, new double[] {even, even, odd, -odd}, List.of()),
            OrbitalSymmetry.none(2),
            repulsion,
            new Workers(1));
    StringTable strings = StringTable.complete(2, 1);
    double lowest =
        IntStream.range(0, 2000)
            .mapToDouble(
                step -> {
                  double cos = Math.cos(step * 5e-4);
                  double sin = Math.sin(step * 5e-4);
                  return SlowCi.energy(
                      hamiltonian,
                      CiVector.ofMatrix(
                          strings,
                          strings,
                          new double[] {cos * cos, -cos * sin, sin * cos, -sin * sin}));
                })
            .min()
            .orElseThrow();
    assertThat(lowest).isCloseTo(-0.9332846601, within(1e-6));
  }

  @Test
  void foreignCompanionsGiveOneWarningEachAndNothingElse() throws IOException {
    TestJob.copy(folder, NEON, "F09", "F10", "dat");
    FortranFile.ofVectors(new double[] {0.6, 0.8}).writeTo(folder.resolve("job.F12"));
    TestJob job = TestJob.of(TestJob.copy(folder, HEH2), null);
    for (int time = 0; time < 2; time++) {
      assertThat(job.loaded()).isEmpty();
      assertThat(job.vector()).isEmpty();
      assertThat(job.data().orbitalSets(true)).isEqualTo(job.log().orbitalSets());
    }
    assertThat(job.warnings())
        .hasSize(4)
        .allMatch(warning -> warning.endsWith("The file is not used"));
  }

  @Test
  void anF09BesideAForeignF10MustProveItself() throws IOException {
    TestJob.copy(folder, NEON, "F10");
    assertThat(TestJob.of(TestJob.copy(folder, HEH2, "F09"), null).loaded())
        .extracting(Candidate::isAuthoritative)
        .containsExactly(false);
  }

  @Test
  void aCutF09FallsBackOnF08ButIsAnErrorWhenNamed() throws IOException {
    Path log = TestJob.copy(folder, HEH2, "F08", "F09", "F10");
    Path cut = folder.resolve("job.F09");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 183_048));
    TestJob job = TestJob.of(log, null);

    assertThat(job.loaded())
        .singleElement()
        .matches(loaded -> loaded.integrals().source().startsWith("job.F08"));
    assertThat(job.warnings()).singleElement().asString().contains("job.F09", "cut short");
    assertThatThrownBy(() -> TestJob.of(log, cut).loaded())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> TestJob.of(log, log).loaded())
        .hasMessageContaining("found a GAMESS or Firefly log");
  }

  @ParameterizedTest
  @CsvSource({"logs/mcscf_lih_sa, MCSCF", "binary/heh2_ormas_fci, parallel run"})
  void f09OfAnotherSortOfRunIsNotOffered(String name, String reason) throws IOException {
    TestJob.copy(folder, HEH2, "F09");
    Path log = TestJob.copy(folder, name);
    Files.writeString(
        log,
        Files.readString(log)
            .replace("Initiating 1 compute", "Initiating 4 compute")
            .replace("OVER   1 PROCESSORS", "OVER   4 PROCESSORS"));
    TestJob job = TestJob.of(log, null);
    assertThat(job.plans()).isEmpty();
    assertThat(job.warnings()).singleElement().asString().contains(reason);
  }

  @Test
  void f08ReducedByANonAbelianGroupIsRefused() throws IOException {
    Path log = TestJob.copy(folder, HEH2, "F08", "F10");
    Files.writeString(
        log, Files.readString(log).replace("PRINCIPAL AXIS IS     2", "PRINCIPAL AXIS IS     4"));
    TestJob job = TestJob.of(log, null);
    assertThat(job.loaded()).isEmpty();
    assertThat(job.warnings()).singleElement().asString().contains("non-Abelian point group C4V");
  }

  private static Geometry read(Path log) {
    return Objects.requireNonNull(
        LogReader.read(Inputs.open(log), "log", Retention.NONE).geometry());
  }

  private static void assertSame(Hamiltonian found, Hamiltonian expected, double tolerance) {
    assertThat(found.constant()).isCloseTo(expected.constant(), within(tolerance));
    assertThat(found.oneElectron()).containsExactly(expected.oneElectron(), within(tolerance));
    assertThat(found.twoElectron()).containsExactly(expected.twoElectron(), within(tolerance));
  }
}
