package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.converters.npz.NpzStates;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.workflow.companion.IntegralFiles;
import org.gamessrdm.workflow.input.Checksum;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** Opens a dataset, kept as a folder or as an npz, as a job. */
final class DatasetLoader {
  private DatasetLoader() {}

  /** Null if the input is neither. */
  static @Nullable Dataset read(Input input) throws IOException {
    Path path = input.path();
    if (path != null && input.isNpz()) {
      return NpzStates.read(
          path, () -> new Source(input.fileName(), Checksum.of(input), "", null, null));
    }
    Path folder = path == null ? null : DatasetReader.folderOf(path);
    return folder == null ? null : DatasetReader.read(folder);
  }

  static Dataset select(Dataset whole, String name, Selection selection, Densities densities) {
    Integer block = selection.block();
    if (block != null && !block.equals(whole.source().block())) {
      throw new InputException(
          name,
          "expected block "
              + block
              + ", found a dataset of another; convert the log with --block "
              + block);
    }
    Dataset dataset = whole.withStates(selection.states(whole.states(), CiState::number, name));
    Path integrals = selection.integrals();
    return integrals == null
        ? dataset
        : Pairing.weighed(
            dataset.pairedWith(IntegralFiles.fit(integrals, dataset.space()), null, state -> true),
            densities);
  }
}
