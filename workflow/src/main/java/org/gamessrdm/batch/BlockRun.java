package org.gamessrdm.batch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.JobReader;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;

/**
 * Analyses several blocks of one log. Each gets its results in {@code blocks/N}, and the job's
 * folder gathers them as that of a batch gathers its jobs.
 */
public final class BlockRun {
  /** Under the job's folder, the folder of the blocks' own results. */
  static final String BLOCKS = "blocks";

  private final AnalysisTask task;
  private final Input input;
  private final Context context;
  private final List<Selection> blocks;

  /** Finds the blocks that the task asks for. */
  public BlockRun(AnalysisTask task, Input input, Context context) throws IOException {
    this.task = task;
    this.input = input;
    // Every reading of the log would warn of the same damage.
    this.context = context.warningOnce();
    blocks = JobReader.eachBlock(input, task.selection());
  }

  /** Writes all results, and gives the summary's rows. A block that fails stops no other. */
  public List<SummaryRow> write(ResultFiles files) throws IOException {
    return write(files.path(), files.author());
  }

  /** Writes all results, and gives the summary's rows. A block that fails stops no other. */
  public List<SummaryRow> write(Path folder, Author author) throws IOException {
    List<SummaryRow> rows = new ArrayList<>();
    List<Batch.Done> done = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    for (Selection block : blocks) {
      Job job;
      try {
        job = Job.load(input, block, task.admission(), context);
      } catch (InputException fault) {
        faults.add(fault);
        continue;
      }
      Integer number = job.dataset().source().block();
      Entry entry = new Entry(input, Path.of(BLOCKS, "" + requireNonNullElse(number, 1)));
      Path own = folder.resolve(entry.place());
      OutputFolder.makeRoom(folder.resolve(BLOCKS), author);
      OutputFolder.makeRoom(own, author);
      task.spareInput(own, author);
      Set<String> files = ConcurrentHashMap.newKeySet();
      Author heard = author.alsoReportingTo((file, digest) -> files.add("" + file.getFileName()));
      List<SummaryRow> states = task.write(job, own, heard).rows();
      rows.addAll(states);
      done.add(new Batch.Done(entry, Outcome.of(states), files, false));
    }
    if (done.isEmpty()) {
      throw faults.get(0);
    }
    for (InputException fault : faults) {
      SummaryRow row = new SummaryRow.Failed(input.name(), Failures.describe(fault, input.name()));
      rows.add(row);
      done.add(new Batch.Done(Entry.alone(input), Outcome.of(List.of(row)), Set.of(), false));
    }
    MergedResults.write(done, entry -> folder.resolve(entry.place()), folder, author);
    return rows;
  }
}
