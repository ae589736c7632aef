package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.gamessrdm.api.BatchResult;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.batch.Archive.Entry;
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
  public record Done(Entry entry, List<Outcome> outcomes, boolean skipped) {
    String name() {
      return entry.input().name();
    }
  }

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
    List<Path> all = inputs.stream().flatMap(List::stream).toList();
    output =
        Destination.of(requireNonNullElse(task.output(), Path.of("")), all, context.warnings());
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
   * Finds the jobs under some paths, runs them, and merges their results.
   *
   * @param shard the part to do, which merges nothing; null for all the jobs
   * @param force whether jobs that are unchanged are run too
   */
  @SuppressWarnings("try") // The folder is only held.
  public static BatchResult run(
      Task task, List<Path> paths, @Nullable Shard shard, boolean force, Context context)
      throws IOException {
    Archive.Contents found = Archive.of(paths, task.output(), context.workers());
    Batch batch = new Batch(task, found.jobs(), context, force);
    Shard part = requireNonNullElse(shard, Shard.WHOLE);
    String share = shard == null ? "" : shard.index() + "of" + shard.count();
    try (Closeable turn = task.output() == null ? null : batch.output.reserve(share)) {
      List<Done> all = batch.run(part);
      List<Done> jobs = all.stream().filter(job -> !job.outcomes().isEmpty()).toList();
      if (shard == null && jobs.isEmpty()) {
        String wanted = "expected a job with " + task.selection().states().inWords();
        throw new InputException(
            paths.get(0).toString(),
            wanted + ", found none; `gamess-rdm inspect` lists their states");
      } else if (shard == null && task.output() != null) {
        task.merge(jobs, paths, batch.output, context.workers());
      }
      return new BatchResult(
          jobs.stream()
              .map(job -> new BatchResult.Job(job.name(), job.outcomes(), job.skipped()))
              .toList(),
          found.passedOver().stream().filter(part::holds).map(file -> file.input().name()).toList(),
          all.stream().filter(job -> job.outcomes().isEmpty()).map(Done::name).toList());
    }
  }

  /** The ends of the jobs of one shard, in the order given. */
  List<Done> run(Shard shard) {
    List<Attempts> jobs =
        IntStream.range(0, entries.size())
            .filter(i -> shard.holds(entries.get(i)))
            .mapToObj(Attempts::new)
            .toList();
    Done[] done = new Done[jobs.size()];
    AtomicInteger finished = new AtomicInteger();
    String step = done.length + " jobs";
    Progress progress = context.progress();
    IntConsumer attempt =
        i -> {
          done[i] = jobs.get(i).next();
          if (done[i] != null) {
            progress.report(step, (double) finished.incrementAndGet() / done.length);
          }
        };
    progress.report(step, 0);
    context.workers().forEach(done.length, attempt);
    // Jobs that found no room side by side may each fit alone, and then have all the threads.
    IntStream.range(0, done.length).filter(i -> done[i] == null).forEach(attempt);
    return List.of(done);
  }

  /** The attempts at one job, which give each warning once. */
  private final class Attempts {
    private final Entry entry;
    private final List<Path> read;
    private final Context quiet =
        new Context(context.workers(), Progress.NONE, context.warnings()).warningOnce();

    private boolean hasLackedRoom;

    Attempts(int job) {
      entry = entries.get(job);
      read = inputs.get(job);
    }

    /** Null the first time that the heap runs out. */
    @Nullable Done next() {
      Path path = task.path(entry);
      Destination own = output.ofJob(path, task.recordFolder(entry));
      ResultFiles files = new ResultFiles(task.command(), entry.input(), path, own);
      try {
        return run(files);
      } catch (OutOfMemoryError full) {
        boolean wasAlone = hasLackedRoom;
        hasLackedRoom = true;
        return wasAlone ? failed(full, files) : null;
      }
    }

    private Done run(ResultFiles files) {
      Destination own = files.destination();
      try (HeapShare heap = HeapShare.open()) {
        // Taken first, so that a job whose files change during the run is done again.
        String fingerprint = fingerprint();
        String withHeap = fingerprint + " in " + Runtime.getRuntime().maxMemory();
        List<Outcome> earlier = force ? List.of() : own.finished(Set.of(fingerprint, withHeap));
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
          own.finish(heap.wasLimited() ? withHeap : fingerprint, done.outcomes());
        }
        return done;
      } catch (IOException | RuntimeException | StackOverflowError | LinkageError failure) {
        return failed(failure, files);
      }
    }

    /** Changes with the build, the options, and the size or date of any file that the job reads. */
    private String fingerprint() throws IOException {
      StringBuilder facts = new StringBuilder(Version.build() + task.settings());
      facts.append(entry.input().label() + output.placeOf(requireNonNull(entry.input().path())));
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
