package org.gamessrdm.api;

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
import org.gamessrdm.reports.tables.CommandTables;
import org.gamessrdm.workflow.JobReader;
import org.gamessrdm.workflow.companion.Companions;
import org.gamessrdm.workflow.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds, found without computing anything.
 *
 * @param kind in words, such as "an FCIDUMP"
 * @param log without its blocks; null if the file is no log
 * @param companions a line on each file that goes with a log
 * @param cis those that a dataset or an npz holds; empty for any other file
 */
public record Inventory(
    String kind, @Nullable GamessLog log, List<String> companions, List<Dataset> cis) {
  /** Writes {@code inspect --csv}, which has one row for each printed state. */
  public static final class Csv {
    private final CommandTables.Inspection rows;

    /** Writes the header. */
    public Csv(Appendable out) throws IOException {
      rows = new CommandTables.Inspection(out);
    }

    /**
     * Inspects an input, and writes its rows as they are read, with {@code file} as their first
     * cell.
     */
    public void add(Path input, String file, Options options) throws GamessRdmException {
      Inventory rest = GamessRdm.inspect(input, options, block -> rows.write(file, block));
      rest.cis.forEach(ci -> rows.write(file, ci));
    }
  }

  /** What messages call an input. */
  public static String nameOf(Path input) {
    return Input.of(input).name();
  }

  static Inventory of(Call call, Consumer<CiBlock> blocks) throws IOException {
    Input input = call.input;
    List<Dataset> saved =
        JobReader.saved(input).stream()
            .map(SavedCi::dataset)
            .filter(ci -> !ci.states().isEmpty())
            .toList();
    if (!saved.isEmpty()) {
      return new Inventory("a dataset", null, List.of(), saved);
    }
    FileKind kind = input.kind();
    if (kind != FileKind.LOG && kind != FileKind.OTHER) {
      return new Inventory(kind.description(), null, List.of(), List.of());
    }
    try (InputStream in = input.open()) {
      GamessLog log = LogReader.scan(in, input.name(), blocks);
      log.warnings().forEach(call::warn);
      List<String> companions = Companions.find(input.path(), call.options.scratch).describe();
      return new Inventory(FileKind.LOG.description(), log, companions, List.of());
    }
  }
}
