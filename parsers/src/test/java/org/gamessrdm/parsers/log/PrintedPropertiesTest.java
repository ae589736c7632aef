package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintedPropertiesTest {
  private static <P extends PrintedProperty> List<P> all(CiBlock block, Class<P> kind) {
    return block.properties().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Test
  void weightsCountOnlyStatesOfTheWantedSpin() {
    CiBlock block = Logs.defaultBlock(Logs.real("mcscf_lih_sa"));
    assertThat(block.averaged()).isEqualTo(Map.of(1, 0.5, 3, 0.5));
    PrintedProperty.Density density = all(block, PrintedProperty.Density.class).get(0);
    assertThat(density.weights()).isEqualTo(block.averaged());
    assertThat(density.matrix().get(1, 3)).isEqualTo(0.2342911);
    assertThat(density.decimals()).isEqualTo(7);
    assertThat(all(block, PrintedProperty.Occupations.class).get(0).values())
        .containsExactly(1.4575, 0.5, 0.0372, 0.0052);
  }

  @Test
  void weightsFollowStatesThatChangePlaces() {
    GamessLog log = Logs.real("mcscf_ormas_c2_scan");
    assertThat(log.blocks().get(0).averaged()).containsOnlyKeys(1, 2, 4, 5);
    assertThat(log.blocks().get(1).averaged()).containsOnlyKeys(1, 3, 4, 5);
  }

  @Test
  void propertiesOfTheScfAndOfARelaxedDensityAreNotTheStates() {
    CiBlock block = Logs.archived("guga_hf2_opt", Retention.block(1)).blocks().get(0);
    assertThat(all(block, PrintedProperty.Dipole.class))
        .singleElement()
        .satisfies(d -> assertThat(d.debye()).containsExactly(-4.189326, -1.483124, 0));
  }

  @Test
  void componentsOfAnotherEnergyAreLeftOut() {
    String text = Logs.text("logs/mcscf_he.log");
    assertThat(all(Logs.defaultBlock(Logs.read(text)), PrintedProperty.KineticEnergy.class))
        .containsExactly(new PrintedProperty.KineticEnergy(Map.of(3, 1.0), 2.1434728341));
    String other = text.replaceAll("(  TOTAL ENERGY = +-2.14)3", "$14");
    assertThat(Logs.defaultBlock(Logs.read(other)).properties())
        .noneMatch(
            p -> p instanceof PrintedProperty.KineticEnergy || p instanceof PrintedProperty.Dipole);
  }

  @Test
  void fireflysCanonicalDensityIsNotOverTheOrbitalsOfTheTable() {
    CiBlock block = Logs.defaultBlock(Logs.real("ff_xmcqdpt_butadiene"));
    assertThat(all(block, PrintedProperty.Density.class)).isEmpty();
    assertThat(all(block, PrintedProperty.RotatedDensity.class)).hasSize(1);
    assertThat(all(block, PrintedProperty.Dipole.class)).isEmpty();
  }

  @Test
  void blocksBeforeTheCavityAreInTheGasPhase() {
    GamessLog log = Logs.real("logs/mcscf_hcn_pcm.log", Retention.block(2));
    assertThat(log.blocks().get(1).terms()).isEmpty();
    assertThat(log.blocks().get(1).notes())
        .extracting(Note::kind)
        .containsExactly(NoteCode.GAS_PHASE);
    assertThat(log.blocks().get(2).terms()).containsExactly(Unmodelled.SOLVENT);
    assertThat(log.orbitalSets())
        .filteredOn(set -> set.kind() == OrbitalSet.Kind.OPTIMIZED)
        .singleElement()
        .satisfies(
            set -> {
              assertThat(set.source()).contains(":1061 ");
              assertThat(set.energies()).hasSize(set.count());
            });
  }

  @ParameterizedTest
  @CsvSource({
    "scrf_mcscf_h2cnh,SOLVENT",
    "ssvpe_guga_h2o,SOLVENT",
    "pcm_mcscf_not_canonical,SOLVENT",
    "efp_aldet,FRAGMENTS",
    "transitn_as2_mcp,MODEL_POTENTIALS"
  })
  void everyModelHasItsTerm(String name, Unmodelled term) {
    assertThat(Logs.defaultBlock(Logs.archived(name, Retention.NONE)).terms())
        .containsExactly(term);
  }

  @Test
  void populationsAreTheStatesAndHoldItsElectrons() {
    CiBlock block = Logs.defaultBlock(Logs.real("mcscf_h2o_ecp_cas88"));
    assertThat(all(block, PrintedProperty.Populations.class))
        .singleElement()
        .satisfies(
            printed -> {
              assertThat(printed.weights()).isEqualTo(Map.of(1, 1.0));
              assertThat(printed.electrons()).hasSize(3);
              assertThat(Arrays.stream(printed.electrons()).sum()).isBetween(7.99999, 8.00001);
            });
    // This CI prints the populations of the SCF and of a relaxed density as well as its own.
    CiBlock ci = Logs.archived("guga_hf2_opt", Retention.block(1)).blocks().get(0);
    assertThat(all(ci, PrintedProperty.Populations.class).get(0).electrons()[0])
        .isEqualTo(0.564574);
  }
}
