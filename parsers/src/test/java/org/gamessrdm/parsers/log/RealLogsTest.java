package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealLogsTest {
  @Test
  void everyPrintedStateIsFoundAndNoOther() {
    Map<String, List<ExpectedRow>> byFile =
        RealFiles.expected("states.tsv").stream()
            .collect(Collectors.groupingBy(row -> row.text("file")));
    byFile.forEach(
        (file, rows) -> {
          GamessLog log = Logs.real(file, Retention.NONE);
          assertThat(log.blocks().stream().mapToInt(block -> block.states().size()).sum())
              .as(file)
              .isEqualTo(rows.size());
          for (ExpectedRow row : rows) {
            CiBlock block = Logs.at(log, row.integer("block_line"));
            PrintedState state = block.states().get(row.integer("state") - 1);
            assertThat(block.layout().label()).as("%s", row).isEqualTo(row.text("layout"));
            assertThat(state.rows()).as("%s", row).isEqualTo(row.integer("rows"));
            assertThat(state.weight()).as("%s", row).isCloseTo(row.number("weight"), within(1e-8));
            assertThat(state.energy()).as("%s", row).isEqualTo(row.number("energy_printed"));
            assertThat(state.vector()).isNull();
            assertThat(block.setup().space()).as("%s", row).isNotNull();
            if (row.has("nact")) {
              assertThat(block.setup().space())
                  .as("%s", row)
                  .isEqualTo(
                      new ActiveSpace(
                          row.integer("ncore"),
                          row.integer("nact"),
                          row.integer("nalpha"),
                          row.integer("nbeta")));
            }
          }
        });
  }

  @Test
  void theDefaultBlockHasWhatRecoveryNeeds() {
    for (String table : List.of("recovered.tsv", "recovered_large.tsv")) {
      for (ExpectedRow row : RealFiles.expected(table)) {
        GamessLog log = Logs.real(row.text("file"), Retention.DEFAULT_BLOCK);
        CiBlock block = Logs.defaultBlock(log);
        assertThat(block.line()).as("%s", row).isEqualTo(row.integer("line"));
        assertThat(block.setup().definition()).as("%s", row).isNotInstanceOf(CiSpace.Unknown.class);
        assertThat(block.notes()).as("%s", row).isEmpty();
        assertThat(log.extraTerms()).as("%s", row).isEmpty();
        if (!row.text("orbitals").contains("$VEC")) {
          assertThat(log.orbitalSets())
              .as("%s", row)
              .anyMatch(set -> set.source().endsWith(row.text("orbitals")));
        }
      }
    }
  }

  @Test
  void everyLogHasItsMoleculeAndBlocksOrAReason() throws IOException {
    for (String file : Logs.all()) {
      GamessLog log = Logs.real(file, Retention.DEFAULT_BLOCK);
      boolean crashed = file.contains("crash_");
      assertThat(log.finished()).as(file).isEqualTo(!crashed);
      assertThat(log.warnings()).as(file).hasSize(crashed ? 1 : 0);
      assertThat(log.whyNoCi() != null).as(file).isEqualTo(log.blocks().isEmpty());
      int functions = Objects.requireNonNull(log.basis(), file).functions();
      assertThat(log.orbitalSets())
          .as(file)
          .allMatch(set -> set.functions() == functions && set.count() > 0);
      assertThat(Logs.real(file, Retention.NONE).orbitalSets())
          .as(file)
          .hasSameSizeAs(log.orbitalSets());
      for (CiBlock block : log.blocks()) {
        double repulsion = Objects.requireNonNull(block.geometry(), file).nuclearRepulsion();
        if (block.nuclearRepulsion() != null) {
          assertThat(repulsion).as(file).isCloseTo(block.nuclearRepulsion(), within(1e-8));
        }
        boolean kept =
            Objects.equals(block.number(), log.defaultBlock()) && block.obstacle() == null;
        assertThat(block.states()).as(file).allMatch(state -> (state.vector() != null) == kept);
        checkIrreps(file, block);
      }
    }
  }

  private static void checkIrreps(String file, CiBlock block) {
    CiSetup setup = block.setup();
    OrbitalSymmetry symmetry = setup.symmetry();
    if (block.layout().strings()) {
      assertThat(symmetry).as(file).isNotNull();
    }
    CiVector vector = block.states().get(0).vector();
    if (vector != null && symmetry != null && setup.stateIrrep() != null) {
      vector.forEach(
          (a, b, c) -> {
            int irrep =
                symmetry.of(vector.alpha().occupied(a)) ^ symmetry.of(vector.beta().occupied(b));
            assertThat(c == 0 || irrep == setup.stateIrrep()).as(file).isTrue();
          });
    }
  }

  @Test
  void shellsAreNormalised() throws IOException {
    for (String file : Logs.all()) {
      if (Logs.text(file).contains("NORMF=1")) {
        continue;
      }
      for (Shell shell : Objects.requireNonNull(Logs.real(file, Retention.NONE).basis()).shells()) {
        double[] a = shell.exponents();
        double norm = 0;
        for (int i = 0; i < a.length; i++) {
          for (int j = 0; j < a.length; j++) {
            norm +=
                shell.coefficients()[i]
                    * shell.coefficients()[j]
                    * Math.pow(
                        2 * Math.sqrt(a[i] * a[j]) / (a[i] + a[j]), shell.angularMomentum() + 1.5);
          }
        }
        assertThat(norm).as(file).isCloseTo(1, within(1e-5));
      }
    }
  }

  @Test
  void equivalentAtomsGetTheListedShellsAndCoresLowerTheCharge() {
    GamessLog log = Logs.real("mcscf_h2o_ecp_cas88");
    List<Shell> shells = Objects.requireNonNull(log.basis()).shells();
    assertThat(shells.stream().collect(Collectors.groupingBy(Shell::atom, Collectors.counting())))
        .isEqualTo(Map.of(0, 9L, 1, 6L, 2, 6L));
    Atom oxygen = Objects.requireNonNull(log.geometry()).atoms().get(0);
    assertThat(oxygen.atomicNumber()).isEqualTo(8);
    assertThat(oxygen.charge()).isEqualTo(6);
    assertThat(HamiltonianTerm.corePotentials(log.extraTerms()))
        .extracting(CorePotential::coreElectrons)
        .containsExactly(2, 0, 0);
    assertThat(log.processes()).isEqualTo(16);
    assertThat(log.pointGroup()).isEqualTo("C2V");
  }

  @ParameterizedTest
  @CsvSource({
    "mcscf_h2o_ecp_cas88, 7, 7",
    "genci_c2, 18, 18",
    "guga_c2h4_casscf_2006_suspect, 2, 2",
    "mcscf_aldet_benzene_2018, 0, 0",
    "ff_xmcqdpt_butadiene, 4, 4",
    "ff_guga_tfbz_xmcqdpt, 20, 20",
    "ff_mcscf_ch2_opt, 0, 1"
  })
  void theBasisSaysHowManyContaminantsWereDropped(String name, int dropped, int contaminants) {
    Basis basis = Objects.requireNonNull(Logs.real(name).basis());
    assertThat(basis.dropped()).isEqualTo(dropped);
    assertThat(basis.contaminants()).isEqualTo(contaminants);
    assertThat(basis.isSpherical()).isEqualTo(dropped == contaminants);
  }

  @ParameterizedTest
  @CsvSource({
    "genci_c2, ISPHER= +1, ISPHER= 0, 0",
    "genci_c2, ISPHER= +1, ISPHER= -1, 0",
    "genci_c2, CONTRL OPTIONS, lost,",
    "ff_xmcqdpt_butadiene, d5=.t., '', 4",
    "ff_xmcqdpt_butadiene, CONTAMINANTS, lost, 4",
    "ff_xmcqdpt_butadiene, DROPPED= +4, DROPPED= 1, 1"
  })
  void contaminantsAreDroppedOnlyWhereTheLogSaysSo(
      String name, String from, String to, Integer dropped) {
    GamessLog log = Logs.read(Logs.text("logs/" + name + ".log").replaceAll(from, to));
    assertThat(Objects.requireNonNull(log.basis()).dropped()).isEqualTo(dropped);
  }

  @Test
  void orbitalsBelongToTheRetainedBlocksGeometry() {
    String file = "logs/mcscf_ormas_c2_scan.log";
    assertThat(Logs.real(file, Retention.block(2)).orbitalSets().get(0).source())
        .contains(":1173 ");
    assertThat(Logs.real(file, Retention.DEFAULT_BLOCK).orbitalSets().get(0).source())
        .contains(":2634 ");
    assertThat(Logs.real("ff_mcscf_ch2_opt").orbitalSets()).isEmpty();
  }

  @Test
  void energiesAreLabelledForWhatTheyAre() {
    assertThat(Logs.real("mcqdpt_butadiene").blocks())
        .extracting(CiBlock::kind)
        .endsWith(EnergyKind.VARIATIONAL, EnergyKind.INTERMEDIATE, EnergyKind.PERTURBED);
    assertThat(Logs.defaultBlock(Logs.real("ormas_hcn_acpf_72orb")).kind())
        .isEqualTo(EnergyKind.COUPLED_PAIR);
    assertThat(Logs.real("mcscf_lih_sa").blocks().get(0).notes())
        .singleElement()
        .asString()
        .contains("before its orbitals converged");
  }

  @Test
  void runsWithoutVectorsAreNamed() {

    assertThat(Logs.real("crash_ormas_o3").whyNoCi()).contains("MEMORY REQUEST");
    GamessLog scf = Logs.real("printed/h2_uhf_nprint4.log", Retention.NONE);
    assertThat(scf.whyNoCi()).contains("UHF with no CI");
    assertThat(scf.printsIntegrals()).isTrue();
  }

  @Test
  void csfsWithoutASoundListingAreNotExpanded() {
    assertThat(Logs.defaultBlock(Logs.real("guga_c2h4_casscf_2006_suspect")).obstacle())
        .contains("does not belong");
    assertThat(Logs.defaultBlock(Logs.real("guga_h2o_cisdtq")).obstacle())
        .contains("NPRT=2 in $CIDRT");
  }

  @Test
  void gugaLimitsAreGivenOnlyWhereTheyCountRight() {
    assertThat(Logs.defaultBlock(Logs.real("guga_h2o_cisdtq")).setup().definition())
        .isEqualTo(
            new CiSpace.Ormas(
                List.of(new CiSpace.Subspace(5, 6, 10), new CiSpace.Subspace(9, 0, 4))));
    assertThat(Logs.defaultBlock(Logs.real("crash_guga_n3o4")).setup().definition())
        .isInstanceOf(CiSpace.Unknown.class);
  }

  /** Wrong signs between the determinants of a CSF would leave S₊ of the state non-zero. */
  @Test
  void expandedStatesArePureSpinStates() {
    for (String name :
        List.of(
            "guga_o2_triplet_casscf_nprt2",
            "guga_h2o_cisd_ecp_nprt2",
            "guga_casscf_ecp_nprt2_2018")) {
      CiBlock block = Logs.real("logs/" + name + ".log", Retention.block(1)).blocks().get(0);
      CiVector vector = Logs.vector(block, 1);
      assertThat(vector.weight()).as(name).isCloseTo(block.states().get(0).weight(), within(1e-5));
      Map<String, Double> raised = new HashMap<>();
      vector.forEach(
          (a, b, c) -> {
            String alpha = vector.alpha().text(a);
            String beta = vector.beta().text(b);
            for (int i = 0, passed = 0; i < alpha.length(); i++) {
              if (alpha.charAt(i) == '0' && beta.charAt(i) == '1') {
                String key =
                    alpha.substring(0, i)
                        + 1
                        + alpha.substring(i + 1)
                        + beta.substring(0, i)
                        + 0
                        + beta.substring(i + 1);
                raised.merge(key, passed % 2 == 0 ? c : -c, Double::sum);
              }
              passed += alpha.charAt(i) + beta.charAt(i);
            }
          });
      assertThat(raised.values()).as(name).isNotEmpty().allMatch(c -> Math.abs(c) < 1e-5);
    }
  }

  @Test
  void underNosymTheLabelsOfMcqdptAreNoIrreps() {
    CiBlock block = Logs.defaultBlock(Logs.archived("transitn_nicl_mcqdpt", Retention.NONE));
    assertThat(block.states()).extracting(PrintedState::symmetry).containsExactly("A", "A");
    assertThat(block.setup().symmetry().group().name()).isEqualTo("C1");
    assertThat(Logs.real("mcqdpt_butadiene").blocks())
        .allMatch(other -> !"A".equals(other.states().get(0).symmetry()));
  }

  @Test
  void fireflysFullSpaceIsACasscf() {
    CiSetup setup = Logs.defaultBlock(Logs.real("ff_guga_tfbz_xmcqdpt")).setup();
    assertThat(setup.mcscf()).isTrue();
    assertThat(setup.definition()).isInstanceOf(CiSpace.Complete.class);
  }
}
