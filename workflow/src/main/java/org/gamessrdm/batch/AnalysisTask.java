package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.workflow.AnalysisSettings;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * Analyses a job and writes its reports.
 *
 * @param output the folder of the whole batch; null to write beside each log
 * @param withDataset whether to keep the dataset too
 */
public record AnalysisTask(
    Selection selection, AnalysisSettings analysis, @Nullable Path output, boolean withDataset)
    implements Task {
  /** Under the batch's folder, the folder of the jobs' own results. */
  static final String JOBS = "jobs";

  private static final String DATASET = "dataset";

  @Override
  public String command() {
    return "analyze";
  }

  @Override
  public String settings() {
    return List.of(selection, analysis, withDataset).toString();
  }

  @Override
  public Admission admission() {
    return analysis;
  }

  @Override
  public Path folder(Entry entry) {
    return output == null
        ? entry.resultsBeside()
        : output.resolve(JOBS).resolve(entry.place() + Entry.RESULTS);
  }

  @Override
  public Loaded load(Entry entry, Context context) throws IOException {
    if (!selection.hasSeveralBlocks()) {
      return Task.super.load(entry, context);
    }
    BlockRun blocks = new BlockRun(this, entry.input(), context);
    return author -> Outcome.of(blocks.write(folder(entry), author));
  }

  @Override
  public List<Outcome> run(Job job, Entry entry, Author author) throws IOException {
    return Outcome.of(write(job, folder(entry), author).rows());
  }

  /** Refuses a folder where the dataset would replace the input, before any work is spent. */
  public void spareInput(Path folder, Author author) throws IOException {
    if (withDataset) {
      ResultFiles.spareDataset(folder.resolve(DATASET), author);
    }
  }

  /** Analyses the job and writes the results into a folder. */
  public JobResult write(Job job, Path folder, Author author) throws IOException {
    JobResult result = job.analyse(analysis);
    if (withDataset) {
      if (Files.isDirectory(folder)) {
        OutputFolder.makeRoom(folder.resolve(DATASET), author);
      }
      ResultFiles.writeDataset(job, folder.resolve(DATASET), author);
    }
    ResultFiles.writeReports(result, folder, author);
    return result;
  }

  @Override
  public void fail(SummaryRow.Failed failure, Path folder, Author author) throws IOException {
    OutputFolder.makeRoom(folder, author);
    try (OutputFolder out = ResultFiles.results(folder, author)) {
      Reports.ofFailure(failure, out);
      out.replace();
    }
  }
}
