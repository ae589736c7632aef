package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.gamessrdm.batch.AnalysisTask;
import org.gamessrdm.batch.BlockRun;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.batch.MergedResults;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.GrowingLog;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.NoCiException;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm analyze}. */
@Command(
    description = "Contract CI vectors to 2-RDMs, check them and write the reports.",
    footer = {
      "  gamess-rdm analyze job.log                 results in job.rdm/",
      "  gamess-rdm analyze job.log --scratch $SCR  with the job's F09, F10 and F12",
      "  gamess-rdm analyze scan.log --block all    every geometry of a scan",
      "  gamess-rdm analyze archive -o out          every log under a folder",
      "  xzcat job.log.xz | gamess-rdm analyze - -o out"
    })
final class AnalyzeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A log, a dataset, a folder of them, or - for standard input.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results (default: JOB.rdm beside each log).")
  private @Nullable Path output;

  @Mixin private final SelectionOptions selection = new SelectionOptions();
  @Mixin private final AnalysisOptions analysis = new AnalysisOptions();

  @Option(
      names = "--save-dataset",
      description = "Also write the dataset, into dataset/ beside the reports.")
  private boolean saveDataset;

  @Option(names = "--follow", description = "Wait on a growing log until GAMESS ends.")
  private boolean follow;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      description =
          "With --follow, stop waiting when the log has not grown for so long (default: a day).")
  private long patience = Duration.ofDays(1).toSeconds();

  /** For the hook script: keeps the dataset, and takes a log with no CI for nothing to do. */
  @Option(names = "--hook", hidden = true)
  private boolean hook;

  @Mixin private final BatchOptions batch = new BatchOptions();
  @Mixin private final RunOptions run = new RunOptions();

  @Override
  public ExitCode run(Screen screen) throws IOException, InterruptedException {
    Context context = run.context(screen);
    AnalysisTask task =
        new AnalysisTask(selection.selection(), analysis.settings(), output, saveDataset || hook);
    if (batch.isBatch(paths)) {
      UsageException.unless(!follow, "--follow takes one log");
      return batch.run(
          task,
          paths,
          output,
          (jobs, folder, author) -> MergedResults.write(jobs, task::folder, folder, author),
          context,
          screen);
    }
    Input input = Input.of(paths.get(0));
    if (follow) {
      await(input, screen);
    }
    Path folder = output == null ? Entry.alone(input).resultsBeside() : output;
    Author author = ResultFiles.author(task.command(), input, task.selection(), context);
    task.spareInput(folder, author);
    Job job;
    try {
      if (task.selection().hasSeveralBlocks()) {
        BlockRun blocks = new BlockRun(task, input, context);
        if (output == null) {
          OutputFolder.makeRoom(folder, author);
        }
        return BlockView.show(blocks.write(folder, author), folder, screen);
      }
      job = Job.load(input, task.selection(), task.admission(), context);
    } catch (NoCiException none) {
      if (hook) {
        return ExitCode.DONE;
      }
      throw none;
    }
    if (output == null) {
      OutputFolder.makeRoom(folder, author);
    }
    return ResultView.show(task.write(job, folder, author), folder, screen);
  }

  private void await(Input input, Screen screen) throws InterruptedException {
    UsageException.unless(
        patience > 0 && patience <= Integer.MAX_VALUE,
        "--patience must be a positive number of seconds");
    Path log = input.path();
    if (log != null
        && !Files.isDirectory(log)
        && !GrowingLog.await(log, Duration.ofSeconds(patience))) {
      screen.warn(log + ": it has not grown for " + patience + " s, and GAMESS has not ended");
    }
  }

  @Override
  public String subject() {
    return Input.of(paths.get(0)).name();
  }
}
