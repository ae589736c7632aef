package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.junit.jupiter.api.Test;

class CisTest {
  private static GamessLog spinFlip(String... fromAndTo) {
    String text = Logs.text("logs/sfcis_dfe.log");
    for (int i = 0; i < fromAndTo.length; i += 2) {
      assertThat(text).contains(fromAndTo[i]);
      text = text.replace(fromAndTo[i], fromAndTo[i + 1]);
    }
    return Logs.read(text);
  }

  @Test
  void aSpinAdaptedProductIsTwoDeterminants() {
    CiBlock products =
        Logs.defaultBlock(Logs.archived("cis_h2o_saps_2018", Retention.DEFAULT_BLOCK));
    assertThat(products.setup().method()).isEqualTo("CIS");
    Map<String, Double> rows = Logs.determinants(Logs.vector(products, 1));
    assertThat(rows).hasSize(2 * (int) products.states().get(0).rows());
    rows.forEach(
        (strings, c) ->
            assertThat(rows).containsEntry(strings.replaceFirst("(.*)\\|(.*)", "$2|$1"), c));
    assertThat(Logs.vector(products, 1).weight())
        .isCloseTo(products.states().get(0).weight(), within(1e-12));
  }

  @Test
  void spinFlipsAreTheirOwnSpace() {
    CiBlock block = Logs.defaultBlock(spinFlip());
    CiVector all = ((CiSpace.Enumerated) block.setup().definition()).determinants().get();
    assertThat((long) all.size()).isEqualTo(block.setup().determinants());
    assertThat(Logs.determinants(all).keySet())
        .containsAll(Logs.determinants(Logs.vector(block, 1)).keySet());
    assertThat(block.states()).hasSize(5).allMatch(state -> state.spin() == null);
  }

  @Test
  void aFunctionalIsRefusedByName() {
    GamessLog log =
        spinFlip("DFTTYP=NONE  ", "DFTTYP=BHHLYP", "FINAL ROHF ENERGY", "FINAL RO-BHHLYP ENERGY");
    assertThat(log.blocks()).isEmpty();
    assertThat(log.whyNoCi()).contains("functional BHHLYP");
  }

  @Test
  void soIsAnUnrestrictedReference() {
    assertThat(spinFlip("SCFTYP=ROHF", "SCFTYP=UHF ", "FINAL ROHF", "FINAL UHF").whyNoCi())
        .contains("UHF reference");
  }

  @Test
  void aStateOfBrokenSymmetryHasNoIrrep() {
    String text = Logs.text("logs/cis_h2o_dets_2005.log");
    CiBlock clean = Logs.defaultBlock(Logs.read(text));
    String warning = " WARNING: THIS STATE HAS BROKEN SYMMETRY, CHECK MOS\n\n$0";
    CiBlock block =
        Logs.defaultBlock(Logs.read(text.replaceAll(" EXCITED STATE +[13] +ENERGY=", warning)));
    assertThat(block.states()).hasSameSizeAs(clean.states());
    assertThat(block.states().subList(0, 3))
        .extracting(PrintedState::symmetry)
        .containsExactly(null, clean.states().get(1).symmetry(), null);
    assertThat(clean.setup().symmetry()).isNotNull();
    assertThat(block.setup().symmetry()).isNull();
  }
}
