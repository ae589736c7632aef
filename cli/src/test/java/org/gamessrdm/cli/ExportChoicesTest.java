package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cutoffs, TREXIO's layouts, several states in an npz, and ClusterDec's reference. */
class ExportChoicesTest {
  @TempDir static Path folder;

  private static Run convert(Path input, String format, Path file, Object... more) {
    return Run.of(
        Stream.concat(Stream.of("convert", input, "--to", format, "-o", file), Stream.of(more))
            .toArray());
  }

  @Test
  void aCutoffSaysWhatWeightItKeeps() throws IOException {
    Path file = folder.resolve("cut.xml");
    Run run = convert(Run.sample("water.log"), "qmcpack-wavefunction", file, "--cutoff", 0.01);
    double weight = new Judges(folder).read("qmcpack-wavefunction", file).number("weight");
    assertThat(weight).isBetween(0.999, 0.99999);
    String said = String.format(Locale.ROOT, "with weight %.10f", weight);
    assertThat(run.err()).contains("a cutoff of 0.01 keeps", said);
    assertThat(file).content().contains(said).doesNotContain("coeff=\"0.00", "coeff=\"-0.00");

    Run nothing = convert(Run.sample("water.log"), "clusterdec", file, "--cutoff", 0.999);
    assertThat(nothing.code()).isOne();
    assertThat(nothing.err()).contains("lower --cutoff");
  }

  @ParameterizedTest
  @CsvSource({
    "molden, --cutoff, 0.1, goes with --to qmcpack",
    "qmcpack, --cutoff, NaN, expected a cutoff",
    "npz, --trexio-version, 2.6, goes with --to trexio",
    "trexio, --trexio-version, 3.0, expected a TREXIO version"
  })
  void aChoiceThatCannotApplyIsWrongUsage(String format, String flag, String value, String said) {
    Run run = convert(Run.sample("water.log"), format, folder.resolve("none"), flag, value);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(said);
  }

  @Test
  void theDefaultTrexioLayoutIsNamedInTheFileAndInAWarning() throws IOException {
    Path file = folder.resolve("old.h5");
    assertThat(convert(Run.sample("nh2.log"), "trexio", file).err())
        .contains("TREXIO 2.2.3", "--trexio-version");
    ExpectedRow found = new Judges(folder).read("trexio", file);
    assertThat(found.text("description")).contains("TREXIO 2.2.3", "alpha-beta block alone");
    assertThat(found.number("energy_of_three_blocks")).isLessThan(found.number("energy") - 1);
    assertThat(convert(Run.sample("nh2.log"), "trexio", file, "--trexio-version", "2.2.3").err())
        .isEmpty();
  }

  @Test
  void theCurrentTrexioLayoutObeysTodaysSumRuleAndNamesItsState() throws IOException {
    Path log = Run.sample("lih.log");
    double printed = Run.analyze(folder.resolve("lih"), log).get(1).number("energy_printed");
    Path file = Run.export(folder, log, "trexio", "--state", 2, "--trexio-version", "current");
    ExpectedRow found = new Judges(folder).read("trexio", file);
    assertThat(found.number("energy_of_three_blocks")).isCloseTo(printed, within(1e-6));
    assertThat(found.number("density_error")).isLessThan(1e-12);
    // Debian's libtrexio is too old to know these fields.
    try (HdfFile hdf = new HdfFile(file)) {
      assertThat(
              Stream.of("num", "id", "energy", "current_label")
                  .map(field -> hdf.getChild("state").getAttribute("state_" + field).getData()))
          .containsExactly(2L, 1L, printed, "state 2");
      assertThat(hdf.getChild("metadata").getAttribute("metadata_package_version").getData())
          .isEqualTo("2.6.1");
    }
  }

  @ParameterizedTest
  @CsvSource({"all, 3", "'1,3', 2"})
  void anNpzHoldsTheChosenStatesAndGivesTheirRowsAgain(String states, int count)
      throws IOException {
    Path log = Run.sample("lih.log");
    Path file = folder.resolve("states.npz");
    assertThat(convert(log, "npz", file, "--state", states).err()).isEmpty();
    String program =
        """
        z = np.load('states.npz')
        dm2 = z['dm2aa'] + z['dm2bb'] + z['dm2ab'] + z['dm2ab'].transpose(0, 3, 4, 1, 2)
        e = z['ecore'] + np.tensordot(z['dm1a'] + z['dm1b'], z['h1']) + np.tensordot(dm2, z['eri'], 4) / 2
        print(len(z['ci']), abs(e - z['energy_printed']).max() < 1e-6, *set(z['status']))
        """;
    assertThat(new Judges(folder).python(program).strip()).isEqualTo(count + " True verified");

    List<ExpectedRow> wanted = Run.analyze(folder.resolve("a"), log, "--state", states);
    List<ExpectedRow> found = Run.analyze(folder.resolve("b"), file);
    for (String column : List.of("state", "status", "energy_printed", "weight", "note")) {
      assertThat(found)
          .map(row -> row.text(column))
          .isEqualTo(wanted.stream().map(row -> row.text(column)).toList());
    }
  }

  @Test
  void withoutAChoiceAnNpzHoldsOneStateAsInTheFirstRelease() {
    assertThat(convert(Run.sample("lih.log"), "npz", folder.resolve("one.npz")).err())
        .contains("the first of 3", "--state all");
    assertThat(new Judges(folder).python("print(np.load('one.npz')['ci'].shape)").strip())
        .isEqualTo("(55, 55)");
  }

  @Test
  void clusterdecGetsItsReferenceFirst() throws IOException {
    Path file = folder.resolve("h2o.clusterdec");
    Run run = convert(RealFiles.data("logs/mcscf_ormas_h2o_opt.log"), "clusterdec", file);
    assertThat(run.err()).contains("the active orbitals are in the order");
    assertThat(Files.readAllLines(file).get(1)).matches("-?0\\.9\\d+ 2+0+");
  }

  @Test
  void clusterdecsOrderCarriesItsSignOrIsSaidToFail() throws IOException {
    new Judges(folder)
        .python(
            """
            np.savez('triplet.npz', ci=[[0], [.6], [.8]], nelec=(2, 0), norb=3)
            np.savez('open.npz', ci=np.array([[0, 1], [1, 0]]) / 2 ** .5, nelec=(1, 1))
            np.savez('mixed.npz', ci=[[.28, .96 / 2 ** .5], [.96 / 2 ** .5, 0]], nelec=(1, 1))
            """);
    Path file = folder.resolve("list");
    assertThat(convert(folder.resolve("triplet.npz"), "clusterdec", file).err())
        .contains("in the order 2 3 1");
    // Orbital 1 now comes after orbital 3, and the two creators change places.
    assertThat(Files.readAllLines(file)).containsExactly("2 3 2 0", "0.8 uu0", "-0.6 0uu");
    assertThat(convert(folder.resolve("open.npz"), "clusterdec", file).err())
        .contains("ClusterDec will abort");
    assertThat(convert(folder.resolve("mixed.npz"), "clusterdec", file).err())
        .contains("cannot be ClusterDec's reference", "only |c| = 0.280");
  }

  @Test
  void moldenNamesTheElementAndItsCore() throws IOException {
    String text = Files.readString(Run.export(folder, Run.sample("h2s-ecp.log"), "molden"));
    assertThat(text)
        .containsPattern("\nS +1 +16 ")
        .contains("\n[Pseudo]\nS 1 6\n[Core]\n1 : 10\n[MO]\n");
    assertThat(Run.export(folder, Run.sample("water.log"), "molden"))
        .content()
        .doesNotContain("[Pseudo]", "[Core]");
  }
}
