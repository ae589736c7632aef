package org.gamessrdm.converters.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.io.IOUtils;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.testkit.Outputs;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Datasets come back as they were written, or not at all. */
class DatasetTest {
  private static final ActiveSpace SPACE = new ActiveSpace(1, 5, 2, 1);

  private static final CorePotential POTENTIAL =
      new CorePotential(
          0,
          "H-ECP",
          0,
          List.of(new CorePotential.Term(1, 1, 25.125)),
          List.of(List.of(), List.of(new CorePotential.Term(-8.2, 2, 9.4))),
          5e-6);

  @TempDir Path folder;

  private static Dataset random(ActiveSpace space, long seed) {
    CiVector vector = RandomStates.vector(space, 0.6, seed);
    CiState state =
        new CiState(
            2,
            -1.5,
            0.5,
            "B1",
            0.9,
            new Wavefunction(vector, "table", Wavefunction.Quality.PRECISE, 1e-7),
            new Evidence(
                Evidence.Link.OWN, 3e-6, List.of(new CheckOutcome(CheckKind.DENSITY, 2e-7, 1e-5))),
            List.of(new Note(NoteCode.DEGENERATE, "A remark.")),
            null);
    Molecule molecule =
        new Molecule(
            new Geometry(List.of(new Atom("H\"1", 1, 1, 0, 0.1, -0.7))),
            new Basis(List.of(new Shell(0, 1, new double[] {1.25}, new double[] {1})), 0),
            List.of(
                new HamiltonianTerm.CorePotentials(List.of(POTENTIAL)),
                new Relativity(Relativity.Method.LUT_IOTC, 137.5, true, false, 1e-9, 2.5),
                HamiltonianTerm.Unmodelled.SOLVENT),
            List.of(
                new OrbitalSet(
                    "$VEC",
                    OrbitalSet.Kind.CI,
                    3,
                    new double[] {1, 0, 1e-300, 0.1, -0.2, 0.3},
                    List.of("A1", "B1"))),
            new MethodNames("6-31G(d)", "C2v", null, "C-PCM", "water", null));
    return new Dataset(
        new Source("=é.log", "00", "GAMESS", 1, 7L),
        "a \\ title",
        "ALDET",
        EnergyKind.VARIATIONAL,
        space,
        OrbitalSymmetry.none(space.orbitals()),
        molecule,
        new Integrals(
            RandomStates.hamiltonian(space.orbitals(), seed), "F09", new DiagonalSums(1, 2, 3, 4)),
        List.of(state),
        new StateList(
            List.of(new ListedState(2, -1.5, 0.5, null)),
            List.of(
                new PerturbedEnergy(
                    "XMCQDPT2",
                    -1.6,
                    true,
                    0.64,
                    2,
                    Map.of(2, 0.8, 3, -0.6),
                    true,
                    List.of(0.0, 0.5, -1.25))),
            true,
            List.of(
                new SpinOrbit(
                    "CI",
                    List.of(1),
                    List.of(new SpinOrbit.Level(31.1, List.of(new SpinOrbit.Share(1, 2, 0.5)))),
                    List.of(
                        new SpinOrbit.Coupling(
                            new SpinOrbit.Term(1, 2, 1, 2),
                            new SpinOrbit.Term(1, 2, 3, 3),
                            22.01))))));
  }

  private Dataset written() throws IOException {
    Dataset dataset = random(SPACE, 1);
    Outputs.write(
        folder,
        out ->
            DatasetWriter.write(
                List.of(new SavedCi(dataset, List.of())), state -> Status.VERIFIED, out));
    return dataset;
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    Files.writeString(folder.resolve(name), change.apply(Files.readString(folder.resolve(name))));
  }

  private void assertReads(Dataset dataset) throws IOException {
    assertThat(DatasetReader.read(folder).get(0).dataset().states().get(0).vector().size())
        .isEqualTo(dataset.states().get(0).vector().size());
    assertThat(DatasetReader.read(folder).get(0).dataset())
        .usingRecursiveComparison()
        .ignoringFields("states.wavefunction.vector")
        .isEqualTo(dataset);
    assertThat(rows(DatasetReader.read(folder).get(0).dataset())).isEqualTo(rows(dataset));
  }

  private static List<String> rows(Dataset dataset) {
    CiVector vector = dataset.states().get(0).vector();
    List<String> rows = new ArrayList<>();
    vector.forEach((a, b, c) -> rows.add(vector.alpha().text(a) + vector.beta().text(b) + c));
    return rows;
  }

  /** The model's records are mapped to JSON by their fields' names, which must not drift. */
  @Test
  void everyKeyOfVersionOneIsWrittenAndReadAsEver() throws IOException {
    Dataset dataset = written();
    String frozen = IOUtils.resourceToString("/every-key.json", StandardCharsets.UTF_8);
    assertThat(Files.readString(folder.resolve("dataset.json")))
        .isEqualToIgnoringWhitespace(frozen);
    edit("dataset.json", text -> frozen);
    assertReads(dataset);
  }

  @Test
  void randomDatasetsRoundTripExactly() throws IOException {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      int orbitals = 1 + random.nextInt(6);
      Dataset dataset =
          random(
              new ActiveSpace(
                  0, orbitals, random.nextInt(orbitals + 1), random.nextInt(orbitals + 1)),
              trial);
      Outputs.write(
          folder,
          out ->
              DatasetWriter.write(
                  List.of(new SavedCi(dataset, List.of())), state -> Status.VERIFIED, out));
      assertReads(dataset);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void survivesSemicolonsAndDecimalCommas(String charset) throws IOException {
    Dataset dataset = written();
    for (String name : List.of("state-2.csv", "integrals.csv", "orbitals-1.csv")) {
      String text = Files.readString(folder.resolve(name)).replace(',', ';').replace('.', ',');
      Files.writeString(folder.resolve(name), text.replace("\n", "\r\n"), Charset.forName(charset));
    }
    assertReads(dataset);
  }

  @Test
  void namesStringsThatASpreadsheetDamaged() throws IOException {
    written();
    edit("state-2.csv", text -> text.replaceAll("(?m)^0+", ""));
    assertThatThrownBy(() -> DatasetReader.read(folder).get(0).dataset())
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*state-2.csv:\\d+: .*spreadsheet.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"state-2.csv", "integrals.csv", "orbitals-1.csv", "dataset.json"})
  void noticesALostLine(String name) throws IOException {
    written();
    edit(name, text -> text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1));
    assertThatThrownBy(() -> DatasetReader.read(folder).get(0).dataset())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "IBM850", "GBK"})
  void namesALegacyEncodingOfTheManifest(String charset) throws IOException {
    written();
    Path file = folder.resolve("dataset.json");
    String text = Files.readString(file);
    long line = text.substring(0, text.indexOf('é')).lines().count();
    Files.writeString(file, text, Charset.forName(charset));
    assertThatThrownBy(() -> DatasetReader.read(folder).get(0).dataset())
        .hasMessageContainingAll("dataset.json:" + line + ":", "legacy encoding", "as UTF-8");

    // Half a character at the end of the file is no sign of an encoding.
    Files.writeString(file, text.substring(0, text.indexOf('é')));
    Files.write(file, new byte[] {(byte) 0xC3}, StandardOpenOption.APPEND);
    assertThatThrownBy(() -> DatasetReader.read(folder).get(0).dataset())
        .hasMessageContaining("cut short");
  }

  @Test
  void anOldDatasetsReducedChargesMeanPotentialsThatAreNotKnown() throws IOException {
    written();
    edit(
        "dataset.json",
        text ->
            text.replace("unmodelled_terms", "x")
                .replace("core_potentials", "y")
                .replace("relativity", "z"));
    assertThat(DatasetReader.read(folder).get(0).dataset().molecule().terms()).isEmpty();
    edit("dataset.json", text -> text.replace("\"atomic_number\" : 1", "\"atomic_number\" : 3"));
    assertThat(DatasetReader.read(folder).get(0).dataset().molecule().terms())
        .containsExactly(HamiltonianTerm.Unmodelled.CORE_POTENTIALS);
  }

  @Test
  void anOldDatasetLeavesOpenWhetherItsBasisWasSpherical() throws IOException {
    written();
    edit("dataset.json", text -> text.replace("dropped_contaminants", "x"));
    assertThat(DatasetReader.read(folder).get(0).dataset().molecule().basis())
        .hasFieldOrPropertyWithValue("dropped", null);
  }

  @Test
  void refusesAPotentialThatGrowsWithoutBound() throws IOException {
    written();
    edit("dataset.json", text -> text.replace("25.125", "-25.125"));
    assertThatThrownBy(() -> DatasetReader.read(folder).get(0).dataset())
        .hasMessageContaining("core potential is damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "variational, energy_kind, coupled_pair",
    "c1, group, d2h",
    "density, check, two_electron_energy",
    "solvent, unmodelled_terms, model_potentials",
    "lut_iotc, method, dk3",
    "ci, kind, optimized"
  })
  void anUnknownWordIsNamedBesideTheAllowedOnes(String word, String key, String allowed)
      throws IOException {
    written();
    edit("dataset.json", text -> text.replaceAll('"' + word + "\"(?! :)", "\"odd\""));
    assertThatThrownBy(() -> DatasetReader.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("dataset.json: ", allowed, "for '" + key + "', found 'odd'");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        EnergyKind.class,
        PointGroup.class,
        CheckKind.class,
        HamiltonianTerm.Unmodelled.class,
        Relativity.Method.class,
        OrbitalSet.Kind.class
      })
  void everyWordIsSpelledAsTheReleaseSpelledIt(Class<? extends Enum<?>> type) throws IOException {
    for (Enum<?> constant : type.getEnumConstants()) {
      String word = '"' + constant.name().toLowerCase(Locale.ROOT) + '"';
      assertThat(ManifestJson.MAPPER.writeValueAsString(constant)).isEqualTo(word);
      assertThat((Object) ManifestJson.MAPPER.readValue(word, type)).isEqualTo(constant);
    }
  }

  @Test
  void refusesALaterVersion() throws IOException {
    written();
    edit("dataset.json", text -> text.replace("\"version\" : 1", "\"version\" : 99"));
    assertThatThrownBy(() -> DatasetReader.read(folder).get(0).dataset())
        .hasMessageContaining("later gamess-rdm");
  }

  @Test
  void mutatedFilesGiveADatasetOrAClearError() throws IOException {
    written();
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      Path file =
          folder.resolve(
              List.of("dataset.json", "state-2.csv", "integrals.csv", "orbitals-1.csv")
                  .get(trial % 4));
      byte[] clean = Files.readAllBytes(file);
      byte[] mutated = clean.clone();
      mutated[random.nextInt(clean.length)] = (byte) "019-,.\"\nxE[".charAt(random.nextInt(11));
      Files.write(file, mutated);
      try {
        DatasetReader.read(folder).get(0).dataset();
      } catch (InputException | TooLargeException clear) {
        refused++;
      }
      Files.write(file, clean);
    }
    assertThat(refused).isGreaterThan(100);
  }
}
