package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.log.SpinOrbit.Coupling;
import org.gamessrdm.model.log.SpinOrbit.Level;
import org.gamessrdm.model.log.SpinOrbit.Share;
import org.gamessrdm.model.log.SpinOrbit.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpinOrbitTest {
  private static List<SpinOrbit> of(String name) {
    return Logs.archived(name, Retention.NONE).spinOrbit();
  }

  @Test
  void mcqdptPrintsTheLevelsOfTwoHamiltonians() {
    List<SpinOrbit> both = of("transitn_nicl_mcqdpt");
    assertThat(both).extracting(SpinOrbit::method).containsExactly("CASCI", "MCQDPT");
    assertThat(both.get(0).levels())
        .extracting(Level::wavenumber)
        .containsExactly(0.0, 0.0, 824.432, 824.432);
    assertThat(both.get(1).levels())
        .extracting(Level::wavenumber)
        .containsExactly(0.0, 0.0, 814.782, 814.782);
    assertThat(both.get(1).couplings())
        .containsExactly(new Coupling(new Term(1, 2, 1, 2), new Term(1, 2, 1, 2), 576.14));
  }

  @Test
  void weightsGoToTheStatesOfEachCi() {
    SpinOrbit silverHydride = Logs.research("resc_transitn_agh").spinOrbit().get(0);
    assertThat(silverHydride.levels().get(0).states())
        .containsExactly(new Share(2, 1, 0.5383), new Share(1, 2, 0.4617));
    assertThat(of("transitn_as_ecp").get(0).couplings())
        .hasSize(3)
        .endsWith(new Coupling(new Term(1, 2, 6, 8), new Term(2, 4, 1, 1), 2644.61));
  }

  @ParameterizedTest
  @CsvSource({
    "transitn_nicl_mcqdpt, [2], 4",
    "transitn_as2_mcp, '[3, 4]', 4",
    "transitn_ch, [1], 4",
    "transitn_ch2_two_spins, '[1, 2]', 5",
    "transitn_nh_c4v, '[1, 2]', 6",
    "transitn_as_ecp, '[1, 2]', 20"
  })
  void eachCiHasItsBlockAndEachLevelItsStates(String name, String blocks, int levels) {
    assertThat(of(name))
        .isNotEmpty()
        .allSatisfy(
            result -> {
              assertThat(result.blocks()).hasToString(blocks);
              assertThat(result.levels())
                  .hasSize(levels)
                  .allMatch(
                      level -> level.states().stream().mapToDouble(Share::weight).sum() > 0.95);
            });
  }

  @Test
  void aRunForDipolesHasNone() {
    assertThat(of("transitn_si_dipoles")).isEmpty();
  }
}
