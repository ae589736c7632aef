package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.files.Author;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Admission;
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

  /** What to refuse before any recovery. */
  default Admission admission() {
    return Admission.ALL;
  }

  /** Every setting that the output depends on. */
  String settings();

  /** The folder of a job's output. */
  Path folder(Entry entry);

  /** What is left to do once a job's input has been read. */
  @FunctionalInterface
  interface Loaded {
    List<Outcome> run(Author author) throws IOException;
  }

  /** Reads a job's input. */
  default Loaded load(Entry entry, Context context) throws IOException {
    Job job = Job.load(entry.input(), selection(), admission(), context);
    return author -> run(job, entry, author);
  }

  /** Writes the output of a job. */
  List<Outcome> run(Job job, Entry entry, Author author) throws IOException;

  /** Puts the failure, if anything, in place of a job's output. */
  void fail(SummaryRow.Failed failure, Path folder, Author author) throws IOException;
}
