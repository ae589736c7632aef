package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.AnalyzedState;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.Options;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample jobs, whose energies come from a calculation that shares no code with ours. */
class SamplesTest {
  private static final Path SAMPLES = RealFiles.project().resolve("gamess-samples");

  @ParameterizedTest
  @CsvSource({"water.log, -75.0123253616, 0", "nh2.log, -54.8825089031, 0.75"})
  void aWholeVectorVerifies(String log, double energy, double spinSquared)
      throws GamessRdmException {
    Analysis analysis = GamessRdm.analyze(SAMPLES.resolve(log), Options.defaults().asRead());
    assertThat(analysis.warnings()).isEmpty();
    assertThat(analysis.states()).hasSize(1);
    AnalyzedState state = analysis.states().get(0);
    assertThat(state.status()).isEqualTo("verified");
    assertThat(state.energy().orElseThrow()).isCloseTo(energy, within(1e-9));
    assertThat(state.spinSquared()).isCloseTo(spinSquared, within(1e-8));
  }

  @Test
  void anOrdinaryTableIsRecovered() throws GamessRdmException {
    assertThat(GamessRdm.analyze(SAMPLES.resolve("lih.log")).states())
        .extracting(AnalyzedState::status)
        .containsExactly("verified", "verified", "verified");
  }

  @Test
  void anOrdinaryTableIsTruncatedAsRead() throws GamessRdmException {
    Analysis analysis = GamessRdm.analyze(SAMPLES.resolve("lih.log"), Options.defaults().asRead());
    assertThat(analysis.states())
        .extracting(AnalyzedState::status)
        .containsExactly("truncated", "truncated", "truncated");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "water.log",
        "water.FCIDUMP",
        "nh2.log",
        "nh2.FCIDUMP",
        "lih.log",
        "butadiene.log",
        "hcl-dk2.log",
        "h2s-ecp.log",
        "h2s-ecp.inp"
      })
  void noSamplePassesForGamessOutput(String name) throws IOException {
    assertThat(Files.readString(SAMPLES.resolve(name))).startsWith("! GAMESS did not write");
  }
}
