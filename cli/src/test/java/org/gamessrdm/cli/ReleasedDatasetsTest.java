package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dataset that any release wrote opens whole. */
class ReleasedDatasetsTest {
  @TempDir Path folder;

  @Test
  void versionOne() throws IOException {
    Path data = RealFiles.project().resolve("cli/src/test/resources/released-datasets/version-1");
    ExpectedRow row = Run.analyze(folder, data, "--include-core").get(0);
    assertThat(row.text("status")).isEqualTo("verified");
    assertThat(row.number("energy_rdm")).isCloseTo(-75.0123253616, within(1e-9));
    assertThat(List.of("determinants", "formula", "symmetry").stream().map(row::text))
        .containsExactly("65", "H2O", "A1");
    assertThat(row.has("energy_center")).isTrue();
    Dataset dataset = DatasetReader.read(data).get(0).dataset();
    assertThat(dataset.molecule().basis().functions()).isEqualTo(7);
    assertThat(dataset.molecule().orbitalSets().get(0).count()).isEqualTo(7);
    assertThat(dataset.symmetry().group()).isEqualTo(PointGroup.C2V);
  }
}
