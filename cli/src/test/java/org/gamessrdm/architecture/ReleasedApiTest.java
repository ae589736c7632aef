package org.gamessrdm.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;

/** A program written against a release still compiles and links. */
class ReleasedApiTest {
  private static final Set<String> TODAY = Signatures.of(Product.CLASSES);

  @Test
  void everyReleasedSignatureIsKept() throws IOException {
    List<String> released =
        Files.readAllLines(RealFiles.project().resolve("config/released-api.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    assertThat(released).isNotEmpty().filteredOn(line -> !TODAY.contains(line)).isEmpty();
    assertThat(TODAY)
        .as("new methods that a user's subclass would lack")
        .filteredOn(line -> line.contains(": abstract ") && !released.contains(line))
        .noneMatch(line -> released.contains(line.replaceFirst(": .*", ": extensible")));
  }

  @Test
  void noInternalTypeShows() {
    assertThat(TODAY)
        .filteredOn(line -> line.matches(".*org\\.gamessrdm\\.(?!(api|algebra)\\.).*"))
        .isEmpty();
  }
}
