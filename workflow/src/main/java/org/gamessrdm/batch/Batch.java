package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.HeapShare;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.Version;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Runs a task on many jobs, on all threads. A job that fails stops nothing. */
public final class Batch {
  /** More memory or more time may give a job with such a note a better outcome. */
  private static final Set<NoteCode> PASSING =
      Set.of(NoteCode.OVER_BUDGET, NoteCode.OVER_MEMORY, NoteCode.NOT_ANALYZED);

  /**
   * What became of a job.
   *
   * @param outcomes empty if it has none of the states that were asked for
   * @param skipped whether an earlier run had done it
   */
  public record Done(Entry entry, List<Outcome> outcomes, boolean skipped) {}

  private final Task task;
  private final List<Entry> entries;
  private final List<List<Path>> inputs;
  private final Destination output;
  private final Context context;
  private final boolean force;

  /**
   * Finds the files that the jobs read. No job may write over those of another.
   *
   * @param force whether jobs that are unchanged are run too
   */
  Batch(Task task, List<Entry> entries, Context context, boolean force) {
    this.task = task;
    this.entries = entries;
    this.context = context;
    this.force = force;
    inputs = context.workers().map(entries.size(), i -> filesOf(entries.get(i), task));
    output =
        Destination.of(
            requireNonNullElse(task.output(), Path.of("")),
            inputs.stream().flatMap(List::stream).toList(),
            context.warnings());
  }

  private static List<Path> filesOf(Entry entry, Task task) {
    try {
      return Job.filesOf(entry.input(), task.selection());
    } catch (IOException | UncheckedIOException | InputException unreadable) {
      // It fails again as a job, with its reason.
      return List.of(requireNonNull(entry.input().path()));
    }
  }

  /**
   * The end of a batch.
   *
   * @param passedOver files that are named like logs, and hold no GAMESS output
   * @param withoutState jobs that have none of the states that were asked for
   */
  public record Report(List<Done> jobs, List<Entry> passedOver, List<Entry> withoutState) {}

  /**
   * Finds the jobs under some paths, runs them, and merges their results.
   *
   * @param shard the part to do, which merges nothing; null for all the jobs
   * @param force whether jobs that are unchanged are run too
   */
  @SuppressWarnings("try") // The folder is only held.
  public static Report run(
      Task task, List<Path> paths, @Nullable Shard shard, boolean force, Context context)
      throws IOException {
    Archive.Contents found = Archive.of(paths, task.output(), context.workers());
    Batch batch = new Batch(task, found.jobs(), context, force);
    Shard part = requireNonNullElse(shard, Shard.WHOLE);
    String share = shard == null ? "" : shard.index() + "of" + shard.count();
    try (Closeable turn = task.output() == null ? null : batch.output.reserve(share)) {
      List<Done> done = batch.run(part);
      Report report =
          new Report(
              done.stream().filter(job -> !job.outcomes().isEmpty()).toList(),
              found.passedOver().stream().filter(part::holds).toList(),
              done.stream().filter(job -> job.outcomes().isEmpty()).map(Done::entry).toList());
      if (shard == null && report.jobs().isEmpty()) {
        throw new InputException(
            paths.get(0).toString(),
            "expected a job with "
                + task.selection().states().inWords()
                + ", found none; `gamess-rdm inspect` lists their states");
      } else if (shard == null && task.output() != null) {
        task.merge(report, paths, batch.output, context.workers());
      }
      return report;
    }
  }

  /** The ends of the jobs of one shard, in the order given. */
  List<Done> run(Shard shard) {
    int[] jobs =
        IntStream.range(0, entries.size()).filter(i -> shard.holds(entries.get(i))).toArray();
    List<Attempts> attempts = Arrays.stream(jobs).mapToObj(Attempts::new).toList();
    Done[] done = new Done[jobs.length];
    AtomicInteger finished = new AtomicInteger();
    String step = jobs.length + " jobs";
    context.progress().report(step, 0);
    context
        .workers()
        .forEach(
            jobs.length,
            i -> {
              try {
                done[i] = attempts.get(i).next();
              } catch (OutOfMemoryError shared) {
                return;
              }
              context.progress().report(step, (double) finished.incrementAndGet() / done.length);
            });
    // Jobs that found no room side by side may each fit alone, and then have all the threads.
    for (int i = 0; i < done.length; i++) {
      if (done[i] == null) {
        try {
          done[i] = attempts.get(i).next();
        } catch (OutOfMemoryError alone) {
          done[i] = attempts.get(i).failed(alone, attempts.get(i).files());
        }
        context.progress().report(step, (double) finished.incrementAndGet() / done.length);
      }
    }
    return List.of(done);
  }

  /** The attempts at one job, which give each warning once. */
  private final class Attempts {
    private final Entry entry;
    private final List<Path> read;
    private final Context quiet =
        new Context(context.workers(), Progress.NONE, context.warnings()).warningOnce();

    Attempts(int job) {
      entry = entries.get(job);
      read = inputs.get(job);
    }

    ResultFiles files() {
      Path path = task.path(entry);
      Destination own = output.ofJob(path, task.recordFolder(entry));
      return new ResultFiles(task.command(), entry.input(), path, own);
    }

    Done next() {
      ResultFiles files = files();
      try (HeapShare heap = HeapShare.open()) {
        // Taken first, so that a job whose files change during the run is done again.
        String fingerprint = fingerprint();
        String withHeap = fingerprint + " in " + Runtime.getRuntime().maxMemory();
        List<Outcome> earlier =
            force ? List.of() : files.destination().finished(Set.of(fingerprint, withHeap));
        if (!earlier.isEmpty()) {
          return new Done(entry, earlier, true);
        }
        Done done;
        boolean isFinal;
        try {
          done = new Done(entry, task.run(entry.input(), files, quiet), false);
          isFinal = done.outcomes().stream().noneMatch(Batch::isPassing);
        } catch (StateFilter.NoSuchState none) {
          files.passOver();
          return new Done(entry, List.of(), false);
        } catch (InputException fault) {
          done = failed(fault, files);
          // Only a fault in the file itself is sure to come again.
          isFinal = fault.getCause() == null;
        }
        if (isFinal && !heap.wasRefused()) {
          files.destination().finish(heap.wasLimited() ? withHeap : fingerprint, done.outcomes());
        }
        return done;
      } catch (IOException | RuntimeException | StackOverflowError | LinkageError failure) {
        return failed(failure, files);
      }
    }

    /** Changes with the build, the options, and the size or date of any file that the job reads. */
    private String fingerprint() throws IOException {
      StringBuilder facts = new StringBuilder(Version.build() + task.settings());
      facts
          .append(entry.input().label())
          .append(output.placeOf(requireNonNull(entry.input().path())));
      for (Path file : read) {
        facts.append('\n').append(file.getFileName());
        if (Files.isReadable(file)) {
          facts.append(' ').append(Files.size(file));
          facts.append(' ').append(Files.getLastModifiedTime(file));
        }
      }
      return Destination.mark(facts.toString());
    }

    Done failed(Throwable failure, ResultFiles files) {
      String reason = Failures.reason(failure, entry.input(), task.selection());
      try {
        task.fail(reason, files);
      } catch (IOException | UncheckedIOException | InputException unwritable) {
        String second = Failures.reason(unwritable, entry.input(), task.selection());
        if (!(failure instanceof IOException) && !second.equals(reason)) {
          quiet.warnings().accept(second);
        }
      }
      return new Done(entry, List.of(Outcome.failed(reason)), false);
    }
  }

  private static boolean isPassing(Outcome outcome) {
    return PASSING.stream().anyMatch(outcome.verdict()::has);
  }
}
