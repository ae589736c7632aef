package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.PrintedState;
import org.junit.jupiter.api.Test;

class GmcciTest {
  private static String log(int orbitals, String before, String rows) {
    return Logs.BANNER
        + " SCFTYP=NONE\n GMC-PT/GMC-QDPT or general MCSCF input parameters\n"
        + " # of frozen core orbs. = 0 -> 0\n # of doubly occ. orbs. = 1\n"
        + " # of active      orbs. = "
        + orbitals
        + "\n # of active electrons  = 2\n Reference type: CAS\n 2*Sz = 0 (input)\n"
        + before
        + " State #    1  Energy =  -1.5  S =  0.000\n\n Det Coef Occupancy\n --- ---- ---\n"
        + rows
        + Logs.END;
  }

  private static Map<String, Double> determinants(int orbitals, String rows) {
    return Logs.determinants(Logs.vector(Logs.defaultBlock(Logs.read(log(orbitals, "", rows))), 1));
  }

  @Test
  void bothNotationsGiveTheSameSinglet() {
    assertThat(determinants(2, " 1 0.800000 20\n 2 0.400000 +-\n 3 -0.400000 -+\n"))
        .isEqualTo(Map.of("10|10", 0.8, "10|01", 0.4, "01|10", 0.4))
        .isEqualTo(determinants(2, " 1 0.800000 1010\n 2 0.400000 1001\n 3 0.400000 0110\n"));
  }

  @Test
  void aLongStringGoesOnInTheNextLine() {
    String one = "1" + "0".repeat(29);
    String row = " 1 1.000000 " + (one + one).substring(0, 50) + "\n   " + "0".repeat(10) + "\n";
    assertThat(determinants(30, row)).isEqualTo(Map.of(one + "|" + one, 1.0));
  }

  @Test
  void withoutAnMcscfTheReferenceOfThePerturbationIsAResult() {
    GamessLog log = Logs.read(log(2, " Reference wavefunctions:\n", " 1 1.000000 20\n"));
    assertThat(Logs.defaultBlock(log).kind()).isEqualTo(EnergyKind.VARIATIONAL);
  }

  @Test
  void bitStringsAreReadInTheSpaceOfTheHeadings() {
    CiBlock block = Logs.defaultBlock(Logs.research("gmcci_nh3_bit_strings"));
    assertThat(block.setup().space()).isEqualTo(new ActiveSpace(1, 7, 4, 3));
    assertThat(Logs.determinants(Logs.vector(block, 1))).containsEntry("1111000|1110000", 0.955673);
  }

  @Test
  void underKnospnEachStateIsGivenOnceWithTheWeightOfAllItsPrints() {
    CiBlock block = Logs.defaultBlock(Logs.research("lut_gmcci_feco5_all_spins"));
    assertThat(block.setup().space()).isEqualTo(new ActiveSpace(43, 8, 5, 5));
    assertThat(block.states()).extracting(PrintedState::number).containsExactly(1, 2, 5, 8, 11);
    assertThat(block.averaged().get(1)).isCloseTo(1 / 13.0, within(1e-12));
    assertThat(block.averaged().get(11)).isCloseTo(3 / 13.0, within(1e-12));
  }
}
