package org.gamessrdm.batch;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Runs a task on many jobs, on all threads. A job that fails stops nothing. */
public final class Batch {
  /**
   * What became of a job.
   *
   * @param skipped whether an earlier run had done it
   */
  public record Done(Entry entry, List<Outcome> outcomes, boolean skipped) {}

  private final Task task;
  private final Context context;
  private final boolean force;

  /** With {@code force}, jobs that are unchanged are run too. */
  public Batch(Task task, Context context, boolean force) {
    this.task = task;
    this.context = context;
    this.force = force;
  }

  /** The jobs' ends, in the order given. */
  public List<Done> run(List<Entry> entries) {
    Done[] done = new Done[entries.size()];
    AtomicInteger finished = new AtomicInteger();
    String step = entries.size() + " jobs";
    context.progress().report(step, 0);
    context
        .workers()
        .forEach(
            entries.size(),
            i -> {
              try {
                done[i] = attempt(entries.get(i));
              } catch (OutOfMemoryError shared) {
                return;
              }
              context.progress().report(step, (double) finished.incrementAndGet() / done.length);
            });
    // Jobs that ran out of memory side by side may each fit alone.
    for (int i = 0; i < done.length; i++) {
      if (done[i] == null) {
        try {
          done[i] = attempt(entries.get(i));
        } catch (OutOfMemoryError alone) {
          done[i] = failed(entries.get(i), alone, null);
        }
        context.progress().report(step, (double) finished.incrementAndGet() / done.length);
      }
    }
    return List.of(done);
  }

  private Done attempt(Entry entry) {
    Stamp stamp = null;
    try {
      stamp = new Stamp(entry, task);
      List<Outcome> earlier = force ? List.of() : stamp.earlier();
      if (!earlier.isEmpty()) {
        return new Done(entry, earlier, true);
      }
      stamp.remove();
      OutputFolder.removeLeftovers(task.folder(entry));
      Context quiet = new Context(context.workers(), Progress.NONE, context.warnings());
      List<Outcome> outcomes =
          task.run(Job.load(entry.input(), task.selection(), task.admission(), quiet), entry);
      stamp.write(outcomes);
      return new Done(entry, outcomes, false);
    } catch (IOException | RuntimeException | StackOverflowError | LinkageError failure) {
      // Only a fault in the file itself is sure to come again.
      boolean lasting = failure instanceof InputException && failure.getCause() == null;
      return failed(entry, failure, lasting ? stamp : null);
    }
  }

  private Done failed(Entry entry, Throwable failure, @Nullable Stamp stamp) {
    String name = entry.input().name();
    SummaryRow.Failed row = new SummaryRow.Failed(name, Failures.describe(failure, name));
    List<Outcome> outcomes = List.of(new Outcome(null, row.verdict()));
    try {
      task.fail(row, task.folder(entry));
      if (stamp != null) {
        stamp.write(outcomes);
      }
    } catch (IOException unwritable) {
      if (!(failure instanceof IOException)) {
        context.warnings().accept(Failures.describe(unwritable, name));
      }
    }
    return new Done(entry, outcomes, false);
  }
}
