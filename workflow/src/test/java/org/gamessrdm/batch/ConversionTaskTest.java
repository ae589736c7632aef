package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionTaskTest {
  @TempDir Path root;

  @Test
  void aBatchOfGeometriesListsTheStatusThatAnAnalysisGives() throws IOException {
    Folder.sample("lih.log", root.resolve("logs/lih.log"));
    Path out = root.resolve("out");
    GamessRdm.convertAll(List.of(root.resolve("logs")), "xyz", out, Options.defaults());
    assertThat(out.resolve("converted.csv")).content().contains(",1,verified,", "lih.xyz");
  }
}
