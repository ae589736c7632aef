package org.gamessrdm.workflow.analyse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.Row;
import org.gamessrdm.api.Status;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of atoms, bonds and fragments, as the library gives them. */
class AtomAnalysisTest {
  private static final Options PLAIN = Options.defaults().threads(1);

  private static Path sample(String name) {
    return RealFiles.project().resolve("gamess-samples").resolve(name);
  }

  private static List<Row> rows(Analysis analysis, String table, int state) {
    return rows(analysis, table, analysis.states().get(state - 1).row());
  }

  private static List<Row> rows(Analysis analysis, String table, Row state) {
    return analysis.table(table).stream()
        .filter(
            row ->
                row.text("block").equals(state.text("block"))
                    && row.text("state").equals(state.text("state")))
        .toList();
  }

  private static double number(Row row, String column) {
    return row.number(column).orElseThrow();
  }

  private static double[] column(List<Row> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  private static double sum(List<Row> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).sum();
  }

  private static void assertSumRules(Analysis analysis, String ofOne, String ofTwo) {
    for (AnalyzedState state : analysis.states()) {
      Row whole = state.row();
      List<Row> parts = rows(analysis, ofOne, whole);
      double couplings = sum(rows(analysis, ofTwo, whole), "spin_coupling");
      assertThat(
              new double[] {
                sum(parts, "charge"),
                sum(parts, "spin_population"),
                sum(parts, "unpaired_electrons"),
                sum(parts, "local_spin") + 2 * couplings
              })
          .containsExactly(
              new double[] {
                number(whole, "charge"),
                whole.number("multiplicity").orElse(1) - 1,
                state.unpairedElectrons(),
                state.spinSquared()
              },
              within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "logs/mcscf_ch2_opt_2024.log",
        "logs/mcscf_cn_doublet.log",
        "logs/aldet_tmm_2orb_multispin.log",
        "logs/mcscf_aldet_benzene_2018.log",
        "logs/mcqdpt_butadiene.log",
        "../archive/ecp_mcscf_c2.log"
      })
  void aDefaultRunGivesTheFiguresOfPyscf(String log) throws Exception {
    Analysis analysis = GamessRdm.analyze(RealFiles.data(log), PLAIN.state(1));
    List<Row> atoms = analysis.table("atoms");
    List<Row> bonds = analysis.table("bonds");
    List<ExpectedRow> expected =
        RealFiles.expected("atoms_and_pairs.tsv").stream()
            .filter(row -> row.text("file").equals(log))
            .toList();
    assertThat(expected).hasSize(1 + 4 * atoms.size() + 3 * bonds.size());
    for (ExpectedRow wanted : expected) {
      Row row = analysis.states().get(0).row();
      if (wanted.has("atom_b")) {
        row =
            bonds.stream()
                .filter(bond -> bond.text("atom_a").equals(wanted.text("atom_a")))
                .filter(bond -> bond.text("atom_b").equals(wanted.text("atom_b")))
                .findAny()
                .orElseThrow();
      } else if (wanted.has("atom_a")) {
        row = atoms.get(wanted.integer("atom_a") - 1);
      }
      assertThat(number(row, wanted.text("column")))
          .as("%s", wanted)
          .isCloseTo(wanted.number("value"), within(3e-4));
    }
  }

  /** An ion, a compact CIS, mixed spins, a solvent and an atom with a core potential. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "logs/ormas_cocation_doublet_fullvec.log",
        "logs/cis_h2co_saps_2024.log",
        "logs/sfcis_dfe.log",
        "../archive/ssvpe_guga_h2o.log",
        "../archive/transitn_as_ecp.log"
      })
  void theSumRulesHold(String log) throws Exception {
    Analysis analysis = GamessRdm.analyze(RealFiles.data(log), PLAIN.fragments("1"));
    assertSumRules(analysis, "atoms", "bonds");
    assertSumRules(analysis, "fragments", "fragment-pairs");
  }

  /** The plain mean of the cation's two E states would still leave its bonds 0.003 apart. */
  @Test
  void aLevelHasTheSymmetryThatItsMembersLack() throws Exception {
    Analysis analysis = GamessRdm.analyze(RealFiles.research("gmcci_nh3_bit_strings.log"), PLAIN);
    List<Row> bonds = rows(analysis, "bonds", 2).subList(0, 3);
    double mean = sum(bonds, "level_bond_order") / 3;
    assertThat(column(bonds, "level_bond_order"))
        .containsExactly(new double[] {mean, mean, mean}, within(1e-5));
    assertThat(bonds).anyMatch(row -> Math.abs(number(row, "bond_order") - mean) > 0.05);
  }

  @Test
  void theReportOfADiradicalSaysWhereItsElectronsAre(@TempDir Path folder) throws Exception {
    Analysis analysis =
        GamessRdm.analyze(
            RealFiles.data("logs/aldet_tmm_2orb_multispin.log"), PLAIN.output(folder));
    assertSumRules(analysis, "atoms", "bonds");
    assertThat(analysis.states().get(0).row().text("diradical_character")).isEmpty();
    assertThat(number(analysis.states().get(1).row(), "diradical_character"))
        .isCloseTo(1, within(1e-3));
    assertThat(folder.resolve("table-atoms.tex"))
        .content(StandardCharsets.UTF_8)
        .contains("Mulliken", "Becke", "0.575", "0.432");
    assertThat(folder.resolve("table-bonds.tex"))
        .content(StandardCharsets.UTF_8)
        .contains("1.401", "0.339");
    assertThat(folder.resolve("pictures/state-1-unpaired.png")).isNotEmptyFile();
    assertThat(folder.resolve("pictures/state-3-unpaired.png"))
        .as("the second member of a level")
        .doesNotExist();
  }

  @Test
  void theOtherAtomsMakeALastFragment() throws Exception {
    Analysis analysis = GamessRdm.analyze(sample("lih.log"), PLAIN.fragments("2"));
    assertThat(rows(analysis, "fragments", 1))
        .extracting(row -> row.text("atoms"))
        .containsExactly("2", "1");
    assertThat(analysis.states().get(0).row().text("charge_transfer")).isEmpty();
    // Exciting Li⁺H⁻ moves an electron back to the lithium.
    Row pair = rows(analysis, "fragment-pairs", 2).get(0);
    assertThat(number(pair, "transfer_a_to_b")).isGreaterThan(3 * number(pair, "transfer_b_to_a"));
    assertThat(number(analysis.states().get(1).row(), "charge_transfer"))
        .isCloseTo(
            number(pair, "transfer_a_to_b") + number(pair, "transfer_b_to_a"), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1-2,2|atom 2 in two",
        "0-1|counts from 1",
        "2-1|a rising range",
        "1,,2|groups of atoms",
        "1+|groups of atoms",
        "all|groups of atoms",
        "1 2|groups of atoms",
        "1,2-3|expected atom 3 of --fragments, found only 2"
      })
  void aBadListIsRefused(String list, String message) {
    assertThatThrownBy(() -> GamessRdm.analyze(sample("lih.log"), PLAIN.fragments(list)))
        .hasMessageContaining(message);
  }

  @Test
  void aTruncatedStateHasEmptyCells() throws Exception {
    Analysis analysis = GamessRdm.analyze(sample("lih.log"), PLAIN.asRead().state(1));
    assertThat(analysis.table("atoms"))
        .extracting(row -> row.text("element") + row.text("charge"))
        .containsExactly("Li", "H");
    assertThat(analysis.table("bonds").get(0).text("bond_order")).isEmpty();
    assertThat(analysis.states().get(0).row().text("cumulant_norm")).isEmpty();
  }

  @Test
  void populationsThatAreNotTheStatesRefuteIt(@TempDir Path folder) throws Exception {
    Path log = RealFiles.data("logs/mcscf_cn_doublet.log");
    assertThat(GamessRdm.analyze(log, PLAIN).table("checks"))
        .filteredOn(row -> row.text("check").equals("populations"))
        .singleElement()
        .matches(row -> number(row, "deviation") < 1e-5);

    // A hundredth of an electron moves from the nitrogen to the carbon.
    String text = Files.readString(log, StandardCharsets.ISO_8859_1);
    String moved =
        text.replaceAll("5\\.826(\\d+ +)0\\.173", "5.836$10.163")
            .replaceAll("7\\.173(\\d+ +)-0\\.173", "7.163$1-0.163");
    Path wrong = Files.writeString(folder.resolve("cn.log"), moved, StandardCharsets.ISO_8859_1);
    AnalyzedState state = GamessRdm.analyze(wrong, PLAIN).states().get(0);
    assertThat(state.status()).isNotEqualTo(Status.VERIFIED);
    assertThat(state.row().text("note")).contains("Mulliken populations");
  }
}
