package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.batch.Archive.Entry;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** What a batch does with each job. */
public interface Task {
  /** The command that it is part of. */
  String command();

  /** What to take from each input. */
  Selection selection();

  /** The folder of the whole batch; null to write beside each log. */
  @Nullable Path output();

  /** Every setting that the output depends on. */
  String settings();

  /** The file or folder of a job's output. */
  Path path(Entry entry);

  /** The folder that records what a job has written. */
  default Path recordFolder(Entry entry) {
    return path(entry);
  }

  /** Does one job, from reading to writing. */
  List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException;

  /** Hears of a job that failed. An older dataset or export may be all that is left of its log. */
  default void fail(String reason, ResultFiles files) throws IOException {}

  /**
   * Writes what gathers the jobs into the folder of the whole batch.
   *
   * @param sources the files and folders that the user named
   */
  void merge(List<Batch.Done> jobs, List<Path> sources, Destination output, Workers workers)
      throws IOException;
}
