package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelativityTest {
  private static final Path SAMPLE = RealFiles.project().resolve("gamess-samples/hcl-dk2.log");

  @TempDir private Path folder;

  @Test
  void theSampleAndItsDatasetAreVerified() throws GamessRdmException {
    Analysis analysis = GamessRdm.analyze(SAMPLE, Options.defaults());
    assertThat(analysis.warnings()).isEmpty();
    GamessRdm.convert(SAMPLE, "dataset", folder.resolve("saved"), Options.defaults());
    for (Analysis each : new Analysis[] {analysis, GamessRdm.analyze(folder.resolve("saved"))}) {
      assertThat(each.states()).extracting(State::status).containsExactly("verified", "verified");
      assertThat(each.states().get(0).energy().orElseThrow())
          .isCloseTo(-456.23245481, within(2e-7));
    }
  }

  @ParameterizedTest
  @CsvSource({"METHOD=DK, METHOD=NESC", "NORDER= 2, NORDER= 3"})
  void termsThatAreUnknownOrMissTheEnergyAreInferred(String right, String wrong)
      throws IOException, GamessRdmException {
    Path log = folder.resolve("job.log");
    Files.writeString(log, Files.readString(SAMPLE).replace(right, wrong));
    assertThat(GamessRdm.analyze(log).states())
        .extracting(State::status)
        .containsExactly("inferred", "inferred");
  }

  @Test
  void theLocalMethodGivesThePrintedEnergy() throws GamessRdmException {
    Analysis analysis = GamessRdm.analyze(RealFiles.research("lut_gmcci_cof3.log"));
    assertThat(analysis.states()).extracting(State::status).containsOnly("verified");
    assertThat(analysis.states().get(0).energy().orElseThrow())
        .isCloseTo(-1690.595472811, within(2e-6));
  }

  /**
   * Both jobs read their orbitals in. Their decks' comments give GAMESS's energy under other
   * options, so a log with those options and that energy must be verified too.
   */
  @ParameterizedTest
  @CsvSource({
    "iotc_transitn_pbh2, METHOD=IOTC, METHOD=IOTC, -20440.158984427",
    "iotc_transitn_pbh2, METHOD=IOTC, METHOD=DK, -20440.926624879",
    "iotc_transitn_pbh2, METHOD=IOTC.*NORDER= 2, METHOD=DK NORDER= 3, -20440.367268630",
    "iotc_transitn_pbh2, METHOD=IOTC, METHOD=RESC, -20440.838578712",
    "resc_transitn_agh, MODEQR= +1, MODEQR= 1, -5291.2446116",
    "resc_transitn_agh, MODEQR= +1, MODEQR= 0, -5314.253913658"
  })
  void realJobsHaveTheEnergiesThatGamessGivesThem(
      String job, String printed, String other, String energy)
      throws IOException, GamessRdmException {
    Files.copy(RealFiles.research(job + ".inp"), folder.resolve("job.inp"));
    String log =
        Files.readString(RealFiles.research(job + ".log"))
            .replaceFirst(printed, other)
            .replaceAll("-20440\\.15898\\d+|-5291\\.24461[12]\\d+", energy);
    Path edited = Files.writeString(folder.resolve("job.log"), log);
    List<AnalyzedState> states = GamessRdm.analyze(edited, Options.defaults().block(2)).states();
    AnalyzedState state = states.get(states.size() - 1);
    assertThat(state.status()).isEqualTo("verified");
    assertThat(state.energy().orElseThrow()).isCloseTo(Double.parseDouble(energy), within(1e-6));
  }
}
