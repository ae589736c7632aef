package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewerExportsTest {
  @TempDir Path folder;

  private Path convert(Path log, String format, Options options) throws IOException {
    Path file = folder.resolve("exported");
    GamessRdm.convert(log, format, file, options);
    return file;
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Ethylene's triplet is stored with M_S = 0, and has two electrons in two orbitals. */
  @ParameterizedTest
  @CsvSource({
    "guga_o2_triplet_casscf_nprt2, 1, density, 1, 16, 0.05",
    "mcscf_c2h4_sa_opt, 2, spin, 1, 2, 0.005",
    "mcscf_c2h4_sa_opt, 2, unpaired, 1, 2, 0.005",
    "mcscf_lih_sa, 3, orbital:2, 2, 1, 0.005"
  })
  void aCubeSumsToItsElectrons(
      String log, int state, String field, int power, double sum, double tolerance)
      throws IOException {
    Path cube =
        convert(RealFiles.data("logs/" + log + ".log"), "cube", PLAIN.state(state).field(field));
    List<String> lines = Files.readAllLines(cube);
    double[] values =
        lines.stream()
            .skip(6 + (long) numbers(lines.get(2))[0])
            .flatMapToDouble(line -> Arrays.stream(numbers(line)))
            .toArray();
    double points = 1;
    double cell = 1;
    for (int axis = 1; axis <= 3; axis++) {
      points *= numbers(lines.get(2 + axis))[0];
      cell *= numbers(lines.get(2 + axis))[axis];
    }

    assertThat(values.length).isEqualTo((int) points);
    assertThat(cell * Arrays.stream(values).map(value -> Math.pow(value, power)).sum())
        .isCloseTo(sum, within(tolerance));
  }

  @Test
  void aFieldThatIsNotThereIsRefused() {
    Path log = RealFiles.data("logs/mcscf_lih_sa.log");

    assertThatThrownBy(() -> convert(log, "cube", PLAIN.field("orbital:5")))
        .hasMessageContaining("only 4 active");
    assertThatThrownBy(() -> PLAIN.field("orbital:0")).hasMessageContaining("orbital:N");
    assertThatThrownBy(() -> convert(log, "molden", PLAIN.field("spin")))
        .hasMessageContaining("--to cube");
  }

  @Test
  void theNucleiNeedNoWholeVector() throws IOException {
    List<String> lines =
        Files.readAllLines(
            convert(RealFiles.data("logs/mcscf_stilbene_cas1414.log"), "xyz", PLAIN));

    assertThat(lines).hasSize(28).startsWith("26");
    assertThat(lines.get(2)).startsWith("C ");
    assertThat(numbers(lines.get(2).substring(2)))
        .containsExactly(new double[] {-0.389412, -0.535872, -0.015798}, within(1e-6));
  }
}
