package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.io.function.Uncheck;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.Status;
import org.gamessrdm.batch.Archive.Entry;
import org.gamessrdm.files.Contents;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.reports.MergedReport;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.JobReader;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.analyse.AnalysisSettings;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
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

  @Override
  public String command() {
    return "analyze";
  }

  @Override
  public String settings() {
    return List.of(selection, analysis, withDataset).toString();
  }

  @Override
  public Path path(Entry entry) {
    return output == null
        ? ResultFiles.beside(entry.input(), String.valueOf(entry.place().getFileName()))
        : output.resolve(JOBS).resolve(entry.place() + Archive.RESULTS);
  }

  @Override
  public List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException {
    return selection.hasSeveralBlocks()
        ? analyseBlocks(input, files, context, state -> {})
        : analyse(Job.load(input, selection, analysis.wants(), context), files, state -> {});
  }

  /**
   * Analyses several blocks of one log. Each gets its results in {@code blocks/N}, and the job's
   * folder gathers them. A block that fails stops no other.
   *
   * @param done hears of each state
   */
  public List<Outcome> analyseBlocks(
      Input input, ResultFiles files, Context context, Consumer<JobState> done) throws IOException {
    // Every reading of the log would warn of the same damage.
    Context once = context.warningOnce();
    List<Outcome> outcomes = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    List<MergedReport.Job> blocks = new ArrayList<>();
    Contents all = null;
    for (Selection block : JobReader.eachBlock(input, selection)) {
      Job job;
      try {
        job = Job.load(input, block, analysis.wants(), once);
      } catch (InputException fault) {
        faults.add(fault);
        continue;
      }
      int number = requireNonNullElse(job.main().dataset().source().block(), 1);
      ResultFiles own = files.under(Path.of(ResultFiles.BLOCKS, Integer.toString(number)));
      outcomes.addAll(analyse(job, own, done));
      blocks.add(results(own.destination()));
      Contents contents = files.contents(ResultFiles.RESULTS, job);
      all = all == null ? contents : all.and(contents);
    }
    if (all == null) {
      throw faults.get(0);
    }
    // A block that has no state of the chosen spin has not failed.
    faults.removeIf(StateFilter.NoSuchState.class::isInstance);
    for (InputException fault : faults) {
      String reason = Failures.reason(fault, input, selection);
      outcomes.add(Outcome.failed(reason));
      blocks.add(MergedReport.Job.failed(input.label(), reason));
    }
    files.writeReports(all, out -> MergedReport.write(blocks, out));
    return outcomes;
  }

  private List<Outcome> analyse(Job job, ResultFiles files, Consumer<JobState> done)
      throws IOException {
    JobResult result = job.analyse(analysis);
    files.writeResults(job, result, withDataset);
    List<JobState> states = result.states();
    states.forEach(done);
    return states.stream().map(JobState::outcome).toList();
  }

  @Override
  public void fail(String reason, ResultFiles files) throws IOException {
    files.writeFailure(reason);
  }

  @Override
  public void merge(List<Batch.Done> jobs, List<Path> sources, Destination folder, Workers workers)
      throws IOException {
    List<MergedReport.Job> all = workers.map(jobs.size(), i -> results(jobs.get(i), folder));
    folder.write(
        folder.gathering(ResultFiles.RESULTS, sources), out -> MergedReport.write(all, out));
    setAsideLeftOvers(jobs, sources, folder.at(folder.folder().resolve(JOBS)));
  }

  private MergedReport.Job results(Batch.Done job, Destination batch) {
    Verdict first = job.outcomes().get(0).verdict();
    return first.status() == Status.FAILED
        ? MergedReport.Job.failed(job.entry().input().label(), first.note())
        : Uncheck.get(() -> results(batch.at(path(job.entry()))));
  }

  private static MergedReport.Job results(Destination folder) throws IOException {
    return MergedReport.Job.read(folder.folder(), folder.names(ResultFiles.RESULTS));
  }

  /**
   * Moves aside the results of inputs that are gone, or that now have their results in another
   * folder. Those of other batches into this folder stay.
   */
  private void setAsideLeftOvers(List<Batch.Done> jobs, List<Path> sources, Destination folder)
      throws IOException {
    Map<Path, Path> folderOfInput = new HashMap<>();
    for (Batch.Done job : jobs) {
      Path input = requireNonNull(job.entry().input().path());
      folderOfInput.put(input.toAbsolutePath().normalize(), path(job.entry()).toAbsolutePath());
    }
    // A label leads to its input from the working folder, or from above what was named.
    Set<Path> starts = new HashSet<>(Set.of(Path.of("")));
    sources.forEach(source -> starts.add(source.toAbsolutePath().normalize().resolveSibling("")));
    for (Destination old : folder.below(new HashSet<>(folderOfInput.values()))) {
      Predicate<Path> hasLeft =
          input ->
              Files.notExists(input)
                  || !old.folder().startsWith(folderOfInput.getOrDefault(input, old.folder()));
      Predicate<Contents> isLeftOver =
          set ->
              starts.stream()
                  .map(start -> start.resolve(set.origin().label()).toAbsolutePath().normalize())
                  .filter(input -> old.placeOf(input).equals(set.origin().place()))
                  .anyMatch(hasLeft);
      old.setAside(ResultFiles.RESULTS, isLeftOver, "its input is gone, or has newer results");
    }
  }
}
