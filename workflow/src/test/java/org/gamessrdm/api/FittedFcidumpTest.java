package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FittedFcidumpTest {
  @Test
  void itsRootsAreNotSolvedAndHaveNoEnergy(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("fitted.fcidump");
    GamessRdm.convert(RealFiles.archive("ssvpe_acetone.log"), "fcidump", file, Options.defaults());
    assertThat(file).content().contains("FITTED=1");
    AnalyzedState root = GamessRdm.solve(file, Options.defaults()).analyze().states().get(0);
    assertThat(root.typedStatus()).isEqualTo(Status.UNCHECKED);
    assertThat(root.energy()).isEmpty();
  }
}
