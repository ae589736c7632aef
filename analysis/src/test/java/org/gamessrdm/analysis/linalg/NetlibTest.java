package org.gamessrdm.analysis.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the system's libraries are left alone. */
class NetlibTest {
  @ParameterizedTest
  @CsvSource({"ILP64, false", "'GNU,ilp64', false", "LP64, true", "'LP64,GNU', true"})
  void loadsNoLibraryThatWouldTakeWideIntegers(String layer, boolean loaded) {
    assertThat(Netlib.load(() -> "library", Map.of("MKL_INTERFACE_LAYER", layer)).isPresent())
        .isEqualTo(loaded);
  }
}
