package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.junit.jupiter.api.Test;

class PerturbedEnergiesTest {
  private static CiBlock block(String name) {
    return Logs.defaultBlock(Logs.archived(name, Retention.DEFAULT_BLOCK));
  }

  @Test
  void perturbedEnergiesGoToTheirReferenceStates() {
    Map<Integer, PerturbedEnergy> butadiene =
        Logs.defaultBlock(Logs.real("mcqdpt_butadiene")).perturbed();
    assertThat(butadiene)
        .containsOnlyKeys(1, 3, 6, 7, 8, 12, 13)
        .containsEntry(1, new PerturbedEnergy("MCQDPT2", -155.4865538101, true))
        .containsEntry(3, new PerturbedEnergy("MCQDPT2", -155.3156091829, true));
    assertThat(Logs.defaultBlock(Logs.real("ff_xmcqdpt_butadiene")).perturbed())
        .containsEntry(3, new PerturbedEnergy("XMCQDPT2", -155.237385591802, true));
    assertThat(block("ormas_lif_mrpt2").perturbed())
        .isEqualTo(Map.of(1, new PerturbedEnergy("ORMAS-MRPT2", -107.0516980833, false)));
    assertThat(block("gmcci_benzene_ras").perturbed())
        .isEqualTo(Map.of(1, new PerturbedEnergy("GMC-PT2", -231.5081064075, false)));
  }
}
