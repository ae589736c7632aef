package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What programs that use the library rely on. */
class ApiTest {
  private static final Path WATER = RealFiles.project().resolve("gamess-samples/water.log");

  @ParameterizedTest
  @ValueSource(classes = {GamessRdm.class, Options.class, Analysis.class, AnalyzedState.class})
  void noInternalTypeShows(Class<?> type) {
    assertThat(type.getMethods())
        .allSatisfy(
            method ->
                assertThat(method.toGenericString())
                    .doesNotContainPattern("org\\.gamessrdm\\.(?!api\\.)"));
  }

  @Test
  void theDensityMatricesGiveTheEnergy() throws IOException {
    AnalyzedState state = GamessRdm.analyze(WATER).states().get(0);
    Hamiltonian hamiltonian =
        FrozenCore.fold(
            FcidumpReader.read(WATER.resolveSibling("water.FCIDUMP")).hamiltonian(), 1, 6);
    double[][] one = state.oneRdm();
    double[][][][] two = state.twoRdm();
    double energy = hamiltonian.constant();
    for (int p = 0; p < 6; p++) {
      for (int q = 0; q < 6; q++) {
        energy += hamiltonian.h(p, q) * one[p][q];
        for (int rs = 0; rs < 36; rs++) {
          energy += hamiltonian.eri(p, q, rs / 6, rs % 6) * two[p][q][rs / 6][rs % 6] / 2;
        }
      }
    }
    assertThat(energy).isCloseTo(state.energyPrinted().orElseThrow(), within(1e-9));
  }

  @Test
  void optionsAreCopiedAndErrorsAreChecked() throws IOException {
    Options plain = Options.defaults();
    assertThatThrownBy(() -> GamessRdm.analyze(WATER, plain.state(2).includeCore()))
        .isInstanceOf(GamessRdmException.class)
        .hasMessageContaining("expected state 2");
    assertThat(GamessRdm.analyze(WATER, plain).states()).hasSize(1);
  }
}
