package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnmatchedRootsTest {
  /** Release 1.0.0 wrote neither the list of roots nor their weights, and paired them by order. */
  @Test
  void anOldDatasetKeepsItsMultistateRootsButBesideNoState(@TempDir Path folder)
      throws IOException {
    GamessRdm.load(RealFiles.faultCase("pt2-root-order-n2.log"), Options.defaults())
        .writeDataset(folder);
    long roots =
        GamessRdm.analyze(folder).states().stream()
            .filter(state -> state.energyPerturbed().isPresent())
            .count();

    ObjectMapper json = new ObjectMapper();
    File file = folder.resolve("dataset.json").toFile();
    ObjectNode manifest = (ObjectNode) json.readTree(file);
    manifest.remove("perturbed_roots");
    manifest.findValues("perturbed").forEach(root -> ((ObjectNode) root).remove("weight"));
    json.writeValue(file, manifest);

    Analysis old = GamessRdm.analyze(folder);
    assertThat(old.states()).hasSize(10).allMatch(state -> state.energyPerturbed().isEmpty());
    assertThat(old.table("roots")).isNotEmpty().hasSize((int) roots);
  }
}
