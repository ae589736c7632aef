package org.gamessrdm.api;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.batch.Batch;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.batch.Task;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.input.Input;

/**
 * What became of the jobs of a batch. A job that fails stops no other, and has the status {@link
 * Status#FAILED}.
 *
 * @param passedOver files that are named like logs, and hold no GAMESS output
 * @param withoutState jobs that have none of the states that were asked for
 */
public record BatchResult(List<Job> jobs, List<String> passedOver, List<String> withoutState) {
  /**
   * One job, with the outcome of each of its states.
   *
   * @param skipped whether it was unchanged since an earlier run
   */
  public record Job(String file, List<Outcome> outcomes, boolean skipped) {}

  static BatchResult of(Task task, List<Path> paths, Options options) throws GamessRdmException {
    UsageException.unless(
        paths.stream().allMatch(path -> Input.of(path).path() != null),
        "standard input cannot be part of a batch");
    Call call = new Call(task.command(), options);
    Batch.Report report =
        call.run(() -> Batch.run(task, paths, options.shard, options.force, call.context));
    return new BatchResult(
        report.jobs().stream()
            .map(job -> new Job(job.entry().input().name(), job.outcomes(), job.skipped()))
            .toList(),
        names(report.passedOver()),
        names(report.withoutState()));
  }

  private static List<String> names(List<Entry> entries) {
    return entries.stream().map(entry -> entry.input().name()).toList();
  }
}
