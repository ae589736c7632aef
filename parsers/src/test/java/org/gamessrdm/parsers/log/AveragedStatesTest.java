package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.PrintedProperty;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A printed density must go with the weights that it was averaged with. */
class AveragedStatesTest {

  private static CiBlock defaultBlock(String name) throws IOException {
    try (InputStream in = Files.newInputStream(RealFiles.research(name + ".log"))) {
      return Logs.defaultBlock(LogReader.read(in, name, Retention.DEFAULT_BLOCK));
    }
  }

  @ParameterizedTest
  @CsvSource({"mcscf_hno_dynamic_weights, 0.702829", "pcm_mcqdpt_h2co, 0.5", "efp_mcqdpt, 0.5"})
  void aRepeatedCiHasTheDensityOfItsMcscf(String name, double first) throws IOException {
    assertThat(defaultBlock(name).properties())
        .filteredOn(property -> property.weights().size() > 1)
        .hasAtLeastOneElementOfType(PrintedProperty.RotatedDensity.class)
        .hasAtLeastOneElementOfType(PrintedProperty.Occupations.class)
        .allSatisfy(
            property -> {
              assertThat(property.weights()).containsOnlyKeys(1, 3);
              assertThat(property.weights().get(1)).isCloseTo(first, within(1e-6));
            });
  }
}
