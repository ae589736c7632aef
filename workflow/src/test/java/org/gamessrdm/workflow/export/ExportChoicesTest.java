package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;
import static org.gamessrdm.workflow.export.Exports.export;
import static org.gamessrdm.workflow.export.Exports.printedEnergy;
import static org.gamessrdm.workflow.export.Exports.sample;
import static org.gamessrdm.workflow.export.Exports.summary;
import static org.gamessrdm.workflow.export.Exports.write;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.export.Exports.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cutoffs, TREXIO's layouts, several states in an npz, and ClusterDec's reference. */
class ExportChoicesTest {
  @TempDir static Path folder;

  @Test
  void aCutoffSaysWhatWeightItKeeps() throws IOException {
    Path water = sample("water.log");
    Written cut = write(folder, water, "qmcpack-wavefunction", PLAIN.cutoff(0.01));
    double weight = new Judges(folder).read("qmcpack-wavefunction", cut.file()).number("weight");
    assertThat(weight).isBetween(0.999, 0.99999);
    String said = String.format(Locale.ROOT, "with weight %.10f", weight);
    assertThat(cut.warnings()).contains("a cutoff of 0.01 keeps", said);
    assertThat(cut.file()).content().contains(said);
    assertThatThrownBy(() -> export(folder, water, "clusterdec", PLAIN.cutoff(0.999)))
        .hasMessageContaining("lower --cutoff");
  }

  @Test
  void aCutoffLeavesBenzeneASinglet() throws IOException {
    Path log = RealFiles.data("logs/mcscf_aldet_benzene_2018.log");
    Path file = export(folder, log, "qmcpack-wavefunction", PLAIN.cutoff(0.1));
    ExpectedRow found = new Judges(folder).read("qmcpack-wavefunction", file);
    assertThat(found.number("weight")).isBetween(0.9, 0.999);
    assertThat(found.number("spin_squared")).isCloseTo(0, within(1e-9));
  }

  @Test
  void theOldTrexioLayoutCanBeAskedFor() throws IOException {
    Path file = export(folder, sample("nh2.log"), "trexio", PLAIN.trexioVersion("2.2.3"));
    ExpectedRow found = new Judges(folder).read("trexio", file);
    assertThat(found.text("description")).contains("TREXIO 2.2.3", "alpha-beta block alone");
    assertThat(found.number("density_error")).isLessThan(1e-12);
    assertThat(found.number("energy_of_three_blocks")).isLessThan(found.number("energy") - 1);
  }

  @Test
  void theDefaultTrexioLayoutObeysTodaysSumRuleAndNamesItsOneState() throws IOException {
    double printed = printedEnergy(sample("lih.log"), 2);
    Written written = write(folder, sample("lih.log"), "trexio", PLAIN.state(2));
    assertThat(written.warnings()).isEmpty();
    ExpectedRow found = new Judges(folder).read("trexio", written.file());
    assertThat(found.number("energy_of_three_blocks")).isCloseTo(printed, within(1e-6));
    assertThat(found.number("density_error")).isLessThan(1e-12);
    // Debian's libtrexio is too old to know these fields.
    try (HdfFile hdf = new HdfFile(written.file())) {
      assertThat(
              Stream.of("num", "id", "energy", "current_label")
                  .map(field -> hdf.getChild("state").getAttribute("state_" + field).getData()))
          .containsExactly(1L, 1L, printed, "state 2");
      assertThat(hdf.getChild("metadata").getAttribute("metadata_package_version").getData())
          .isEqualTo("2.6.1");
    }
  }

  @Test
  void trexioDoesNotCallTheFirstStateOfCisTheGroundState() throws IOException {
    Path file = export(folder, RealFiles.data("logs/cis_h2o_dets_2005.log"), "trexio");
    try (HdfFile hdf = new HdfFile(file)) {
      assertThat(hdf.getChild("state").getAttribute("state_id").getData()).isEqualTo(1L);
    }
  }

  @ParameterizedTest
  @CsvSource({"all, 3", "'1,3', 2"})
  void anNpzHoldsTheChosenStatesAndGivesTheirRowsAgain(String states, int count)
      throws IOException {
    Written written = write(folder, sample("lih.log"), "npz", PLAIN.state(states));
    assertThat(written.warnings()).isEmpty();
    String program =
        """
        import sys
        z = np.load(sys.argv[1])
        dm2 = z['dm2aa'] + z['dm2bb'] + z['dm2ab'] + z['dm2ab'].transpose(0, 3, 4, 1, 2)
        e = z['ecore'] + np.tensordot(z['dm1a'] + z['dm1b'], z['h1']) + np.tensordot(dm2, z['eri'], 4) / 2
        print(len(z['ci']), abs(e - z['energy_printed']).max() < 1e-6, *set(z['status']))
        """;
    assertThat(new Judges(folder).python(program, written.file().toString()).strip())
        .isEqualTo(count + " True verified");

    List<ExpectedRow> wanted = summary(folder, sample("lih.log"), PLAIN.state(states));
    List<ExpectedRow> found = summary(folder, written.file(), PLAIN);
    for (String column : List.of("state", "status", "energy_printed", "weight", "note")) {
      assertThat(found)
          .map(row -> row.text(column))
          .isEqualTo(wanted.stream().map(row -> row.text(column)).toList());
    }
  }

  @Test
  void withoutAChoiceAnNpzHoldsOneState() throws IOException {
    Written written = write(folder, sample("lih.log"), "npz", PLAIN);
    assertThat(written.warnings()).contains("the first of 3", "--state all");
    String shape = "import sys\nprint(np.load(sys.argv[1])['ci'].shape)";
    assertThat(new Judges(folder).python(shape, written.file().toString()).strip())
        .isEqualTo("(55, 55)");
  }

  private static Written clusterdec(Path input) throws IOException {
    return write(folder, input, "clusterdec", PLAIN);
  }

  @Test
  void clusterdecGetsItsReferenceFirst() throws IOException {
    Written written = clusterdec(RealFiles.data("logs/mcscf_ormas_h2o_opt.log"));
    assertThat(written.warnings()).contains("the active orbitals are in the order");
    assertThat(Files.readAllLines(written.file()).get(1)).matches("-?0\\.9\\d+ 2+0+");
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
    Written triplet = clusterdec(folder.resolve("triplet.npz"));
    assertThat(triplet.warnings()).contains("in the order 2 3 1");
    // Orbital 1 now comes after orbital 3, and the two creators change places.
    assertThat(Files.readAllLines(triplet.file()))
        .containsExactly("2 3 2 0", "0.8 uu0", "-0.6 0uu");
    assertThat(clusterdec(folder.resolve("open.npz")).warnings()).contains("ClusterDec will abort");
    assertThat(clusterdec(folder.resolve("mixed.npz")).warnings())
        .contains("cannot be ClusterDec's reference", "only |c| = 0.280");
  }

  @Test
  void moldenHasNoFalseIrrepsUnderNosym() throws IOException {
    Path file = export(folder, RealFiles.faultCase("nosym-term-water.log"), "molden");
    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.contains("Sym="))
        .containsOnly(" Sym= A");
  }

  @Test
  void moldenWithACorePotentialIsNeutralAndNamesItsElement() throws IOException {
    Path file = export(folder, sample("h2s-ecp.log"), "molden");
    assertThat(new Judges(folder).read("molden", file).number("charge"))
        .isCloseTo(0, within(1e-10));
    assertThat(file)
        .content()
        .containsPattern("\nS +1 +\\+6 ")
        .contains("\n[Pseudo]\nS 1 6\n[Core]\n1 : 10\n[MO]\n");
    assertThat(export(folder, sample("water.log"), "molden"))
        .content()
        .containsPattern("\nO +1 +8 ")
        .doesNotContain("[Pseudo]", "[Core]");
  }
}
