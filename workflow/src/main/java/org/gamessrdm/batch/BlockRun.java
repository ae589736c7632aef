package org.gamessrdm.batch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.files.Contents;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.MergedReport;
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
    List<SummaryRow> rows = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    MergedReport merged = new MergedReport();
    Contents all = null;
    for (Selection block : blocks) {
      Job job;
      try {
        job = task.load(input, block, context);
      } catch (InputException fault) {
        faults.add(fault);
        continue;
      }
      int number = requireNonNullElse(job.main().dataset().source().block(), 1);
      ResultFiles own = files.under(Path.of(ResultFiles.BLOCKS, Integer.toString(number)));
      rows.addAll(task.analyse(job, own));
      merged.add(own.path(), own.destination().names(ResultFiles.RESULTS)::contains);
      Contents contents = files.contents(ResultFiles.RESULTS, job);
      all = all == null ? contents : all.and(contents);
    }
    if (all == null) {
      throw faults.get(0);
    }
    for (InputException fault : faults) {
      SummaryRow.Failed row = Failures.row(fault, input);
      rows.add(row);
      merged.addFailure(row.file(), row.reason());
    }
    files.writeReports(all, merged::write);
    return rows;
  }
}
