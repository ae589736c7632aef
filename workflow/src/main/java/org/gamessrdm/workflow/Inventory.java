package org.gamessrdm.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gamessrdm.converters.dataset.SavedCi;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.workflow.companion.Companions;
import org.gamessrdm.workflow.input.Input;

/** What a file holds, found without computing anything. */
public sealed interface Inventory {
  /** A log, without its blocks, and a line on each file that goes with it. */
  record OfLog(GamessLog log, List<String> companions) implements Inventory {}

  /** A dataset. */
  record OfDataset(Dataset dataset) implements Inventory {}

  /** Another of GAMESS's files. */
  record OfOther(String description) implements Inventory {}

  /** Reads a file, or a dataset's folder, once. A log's blocks go to {@code blocks} on the way. */
  static Inventory of(Input input, List<Path> scratch, Consumer<CiBlock> blocks)
      throws IOException {
    Path path = input.path();
    List<Dataset> saved =
        JobReader.saved(input).stream()
            .map(SavedCi::dataset)
            .filter(ci -> !ci.states().isEmpty())
            .toList();
    if (!saved.isEmpty()) {
      return new OfDataset(saved.get(saved.size() - 1));
    }
    FileKind kind = input.kind();
    if (kind != FileKind.LOG && kind != FileKind.OTHER) {
      return new OfOther(kind.description());
    }
    try (InputStream in = input.open()) {
      return new OfLog(
          LogReader.scan(in, input.name(), blocks), Companions.find(path, scratch).describe());
    }
  }
}
