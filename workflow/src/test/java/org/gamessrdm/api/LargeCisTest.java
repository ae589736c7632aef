package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeCisTest {
  @Test
  void itsDatasetIsSmallAndProvesItsStatusAgain(@TempDir Path folder) throws IOException {
    Calculation log =
        GamessRdm.load(RealFiles.research("cis_h2co_160_functions.log"), Options.defaults());
    assertThat(log.states()).hasSize(20).allMatch(state -> state.typedStatus() == Status.VERIFIED);
    log.writeDataset(folder);
    assertThat(PathUtils.sizeOfDirectory(folder)).isLessThan(12_000_000);

    AnalyzedState bright = GamessRdm.analyze(folder, Options.defaults().state(6)).states().get(0);
    assertThat(bright.typedStatus()).isEqualTo(Status.VERIFIED);
    assertThat(bright.energy().orElseThrow()).isCloseTo(-113.5454859044, within(1e-6));
    assertThat(bright.excitationEv().orElseThrow()).isCloseTo(10.060, within(1e-3));
    assertThat(bright.occupations()).hasSize(136);
  }
}
