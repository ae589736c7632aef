package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;
import static org.gamessrdm.workflow.export.Exports.analyzed;
import static org.gamessrdm.workflow.export.Exports.export;
import static org.gamessrdm.workflow.export.Exports.printedEnergy;
import static org.gamessrdm.workflow.export.Exports.sample;
import static org.gamessrdm.workflow.export.Exports.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.Calculation;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.converters.dataset.DatasetWriter;
import org.gamessrdm.converters.dataset.SavedCi;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.Outputs;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.testkit.SlowCi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What other programs find in each format. */
class ExportFormatsTest {
  @TempDir static Path folder;

  private static ExpectedRow judged(Path input, String format) throws IOException {
    return new Judges(folder).read(format, export(folder, input, format));
  }

  /** Random orbitals over s to g shells, in no symmetry, so that any wrong order or norm shows. */
  private static Dataset lopsided() {
    return lopsided(new Atom("He", 2, 2, 0.5, 0.9, 1.4));
  }

  private static Dataset lopsided(Atom second) {
    Geometry geometry = new Geometry(List.of(new Atom("B", 5, 5, 0, 0, 0), second));
    Basis basis =
        new Basis(
            IntStream.range(0, 7)
                .mapToObj(
                    n ->
                        new Shell(
                            n % 2,
                            n % 5,
                            new double[] {1.5, 0.4 + 0.1 * n},
                            new double[] {0.5, 0.7}))
                .toList());
    OrbitalSet random =
        new OrbitalSet(
            "random",
            OrbitalSet.Kind.CI,
            basis.functions(),
            new Random(1).doubles(6L * basis.functions(), -1, 1).toArray(),
            List.of());
    OrbitalSet orbitals =
        Orthonormal.of(random, 6, OneElectron.overlap(new MolecularSystem(geometry, basis)))
            .orbitals();
    ActiveSpace space = new ActiveSpace(2, 4, 2, 1);
    Integrals integrals =
        ActiveHamiltonian.of(
                new MolecularSystem(geometry, basis), orbitals, 2, 4, new Workers(1), Progress.NONE)
            .integrals("computed");
    CiVector vector = RandomStates.vector(space, 0.8, 2);
    CiState state =
        new CiState(
            1,
            SlowCi.energy(integrals.hamiltonian(), vector),
            null,
            null,
            1,
            new Wavefunction(vector, "random", Wavefunction.Quality.PRECISE, 0),
            Evidence.NONE.with(Evidence.Link.OWN),
            List.of(),
            null);
    return new Dataset(
        new Source("a--><b>&[MO]\u00e9-", "", "", null, null),
        "",
        "CI",
        EnergyKind.VARIATIONAL,
        space,
        null,
        new Molecule(
            geometry,
            basis,
            List.of(),
            List.of(orbitals, orbitals.as(OrbitalSet.Kind.SCF)),
            MethodNames.UNKNOWN),
        integrals,
        List.of(state),
        StateList.UNKNOWN);
  }

  private static Path saved(Dataset dataset) throws IOException {
    Path saved = Files.createTempDirectory(folder, "lopsided");
    Outputs.write(
        saved,
        out ->
            DatasetWriter.write(
                List.of(new SavedCi(dataset, List.of())), state -> Status.VERIFIED, out));
    return saved;
  }

  @Test
  void numpyAndLibtrexioGetThePrintedEnergyOfARecoveredLog() throws IOException {
    Path log = RealFiles.data("logs/mcscf_ch2_opt_2024.log");
    AnalyzedState state = analyzed(log, 1);
    for (String format : List.of("npz", "trexio")) {
      ExpectedRow found = judged(log, format);
      assertThat(found.number("energy"))
          .isCloseTo(state.energyPrinted().orElseThrow(), within(2e-6));
      assertThat(found.number("density_error")).isLessThan(1e-12);
    }
    ExpectedRow molden = judged(log, "molden");
    assertThat(molden.number("skew")).isLessThan(1e-10);
    double[] occupations =
        DoubleStream.concat(
                DoubleStream.generate(() -> 2).limit(3), Arrays.stream(state.occupations()))
            .toArray();
    assertThat(molden.numbers("occupations")).containsExactly(occupations, within(1e-10));
  }

  @Test
  void npzHasPyscfsConventionsForAnOpenShell() throws IOException {
    Dataset dataset = lopsided();
    ExpectedRow found = judged(saved(dataset), "npz");
    assertThat(found.number("energy"))
        .isCloseTo(dataset.states().get(0).energyPrinted(), within(1e-10));
    assertThat(found.number("density_error")).isLessThan(1e-13);
    assertThat(found.number("list_error")).isZero();
    assertThat(found.text("status")).isEqualTo("verified");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void trexioHoldsTheCoreInFullOrSaysThatItIsFolded(boolean folded) throws IOException {
    Dataset dataset = lopsided();
    ExpectedRow found =
        new Judges(folder)
            .read(
                "trexio", export(folder, saved(dataset), "trexio", PLAIN.budget(folded ? 0 : 100)));
    assertThat(found.number("energy"))
        .isCloseTo(dataset.states().get(0).energyPrinted(), within(1e-9));
    assertThat(found.number("density_error")).isLessThan(1e-12);
    assertThat(found.number("skew")).isLessThan(1e-11);
    assertThat(found.number("trace")).isCloseTo(7, within(1e-12));
    assertThat(found.integer("electrons")).isEqualTo(7);
    assertThat(found.text("labels")).isEqualTo("B He");
    assertThat(found.text("classes")).isEqualTo("Core Core Active Active Active Active");
    assertThat(found.text("description")).startsWith("Status: verified");
    assertThat(found.text("description").contains("core is folded")).isEqualTo(folded);
    assertThat(found.number("first_coulomb") == 0).isEqualTo(folded);
  }

  @Test
  void trexioOfABareVectorOpens() throws IOException {
    new Judges(folder).python("np.savez('bare.npz', ci=[[.6], [.8]], nelec=(1, 0))");
    ExpectedRow found = judged(folder.resolve("bare.npz"), "trexio");
    assertThat(found.number("density_error")).isLessThan(1e-14);
    assertThat(found.integer("electrons")).isOne();
    assertThat(found.header()).doesNotContain("energy", "skew");
    assertThat(found.text("description")).startsWith("Status: unchecked");
  }

  @Test
  void qmcpackOrbitalsAreOrthonormalWithShellsUpToGAndTwoBasesForOneElement() throws IOException {
    Path dataset = saved(lopsided(new Atom("B", 5, 5, 0.5, 0.9, 1.4)));
    assertThat(judged(dataset, "qmcpack-wavefunction").number("skew")).isLessThan(1e-11);
    assertThat(export(folder, dataset, "qmcpack-wavefunction")).content().contains("B B_2");
  }

  private static Dataset with(Dataset dataset, Molecule molecule) {
    return new Dataset(
        dataset.source(),
        "",
        "CI",
        dataset.energyKind(),
        dataset.space(),
        null,
        molecule,
        dataset.integrals(),
        dataset.states(),
        dataset.list());
  }

  private static Path savedWith(Dataset dataset, HamiltonianTerm term) throws IOException {
    Molecule own = dataset.molecule();
    return saved(
        with(
            dataset,
            new Molecule(
                own.geometry(),
                own.basis(),
                List.of(term),
                own.orbitalSets(),
                MethodNames.UNKNOWN)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"trexio", "qmcpack", "qmcpack-wavefunction", "qmcpack-run"})
  void whatLacksTheRelativisticTermsSaysSo(String format) throws IOException {
    Exports.Written written =
        write(
            folder,
            savedWith(lopsided(), HamiltonianTerm.Unmodelled.RELATIVITY),
            format,
            PLAIN.budget(0));
    assertThat(written.warnings()).contains("the job had relativistic terms");
    Path file = format.endsWith("run") ? written.file().resolve("vmc.in.xml") : written.file();
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .contains("the job had relativistic terms")
        .doesNotContain("should give the CI energy");
  }

  @Test
  void noQmcpackRunIsWrittenWithoutItsCorePotentials() throws IOException {
    Path dataset =
        savedWith(
            lopsided(new Atom("C", 6, 4, 0.5, 0.9, 1.4)),
            HamiltonianTerm.Unmodelled.MODEL_POTENTIALS);
    assertThatThrownBy(() -> export(folder, dataset, "qmcpack-run"))
        .hasMessageContaining("expected the parameters of each core potential");
  }

  @Test
  void qmcpackRefusesOrbitalsThatNoTextFileHolds() throws IOException {
    Dataset dataset = lopsided();
    Molecule own = dataset.molecule();
    Molecule unprinted =
        new Molecule(
            own.geometry(),
            own.basis(),
            List.of(),
            own.orbitalSets().subList(0, 1),
            MethodNames.UNKNOWN);
    Dataset changed = with(dataset, unprinted);
    assertThatThrownBy(
            () -> GamessRdm.load(saved(changed)).export("qmcpack", folder.resolve("none")))
        .hasMessageContaining("--to qmcpack-wavefunction");
    assertThat(folder.resolve("none")).doesNotExist();
  }

  @Test
  void moldenOrbitalsAreOrthonormalWithShellsUpToG() throws IOException {
    ExpectedRow found = judged(saved(lopsided()), "molden");
    assertThat(found.number("skew")).isLessThan(1e-11);
    assertThat(Arrays.stream(found.numbers("occupations")).sum()).isCloseTo(7, within(1e-11));
  }

  @Test
  void qmcpackListsTheVectorLargestFirst() throws Exception {
    Dataset dataset = lopsided();
    CiVector vector = dataset.states().get(0).vector();
    Map<String, Double> expected = new HashMap<>();
    vector.forEach(
        (a, b, c) -> expected.put("11" + vector.alpha().text(a) + "11" + vector.beta().text(b), c));
    Element list =
        (Element)
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(export(folder, saved(dataset), "qmcpack").toFile())
                .getElementsByTagName("detlist")
                .item(0);
    assertThat(Stream.of("size", "nca", "nea", "neb", "nstates").map(list::getAttribute))
        .containsExactly("" + vector.size(), "0", "4", "3", "6");

    NodeList rows = list.getElementsByTagName("ci");
    double before = 1;
    for (int at = 0; at < rows.getLength(); at++) {
      Element row = (Element) rows.item(at);
      double c = Double.parseDouble(row.getAttribute("coeff"));
      String strings = row.getAttribute("alpha") + row.getAttribute("beta");
      assertThat(c).isCloseTo(expected.remove(strings), within(1e-15));
      assertThat(Math.abs(c)).isLessThanOrEqualTo(before);
      before = Math.abs(c);
    }
    assertThat(expected).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"logs/mcscf_ch2_opt_2024.log", "logs/mcscf_lih_sa.log"})
  void solveOnTheFcidumpGivesThePrintedEnergy(String name) throws IOException {
    Path log = RealFiles.data(name);
    AnalyzedState solved =
        GamessRdm.solve(export(folder, log, "fcidump"), PLAIN).analyze().states().get(0);
    assertThat(solved.energy().orElseThrow()).isCloseTo(printedEnergy(log, 1), within(2e-6));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "XYZ") // A geometry needs no vector.
  void aTruncatedStateIsRefusedUnlessItIsWantedAsRead(ExportFormat format) throws IOException {
    Path file = folder.resolve("truncated." + format.extension());
    Calculation overBudget = GamessRdm.load(sample("lih.log"), PLAIN.budget(0));
    assertThat(overBudget.states().get(0).status()).isEqualTo("truncated");
    assertThatThrownBy(() -> overBudget.export(format.label(), file))
        .hasMessageContainingAll("found it truncated", "--as-read");
    assertThat(file).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "QMCPACK_RUN")
  void oneInputGivesTheSameBytes(ExportFormat format) throws IOException {
    Path input = format.needsTransition() ? sample("lih.log") : saved(lopsided());
    byte[] first = Files.readAllBytes(export(folder, input, format.label()));
    assertThat(export(folder, input, format.label())).hasBinaryContent(first);
  }
}
