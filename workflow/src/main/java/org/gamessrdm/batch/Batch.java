package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.FileSet;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.HeapShare;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Failures;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Runs a task on many jobs, on all threads. A job that fails stops nothing. */
public final class Batch {
  /** More memory or more time may give a job with such a note a better outcome. */
  private static final Set<NoteCode> PASSING = Set.of(NoteCode.OVER_BUDGET, NoteCode.OVER_MEMORY);

  /**
   * What became of a job.
   *
   * @param files the names of those in its folder that it wrote; any other there is not its result
   * @param skipped whether an earlier run had done it
   */
  public record Done(Entry entry, List<Outcome> outcomes, Set<String> files, boolean skipped) {}

  private final Task task;
  private final List<Entry> entries;
  private final List<List<Path>> inputs;
  private final Author author;
  private final Context context;
  private final boolean force;

  /** Most jobs write the same files, and a list for each would fill a small heap. */
  private final Map<Set<String>, Set<String>> fileLists = new ConcurrentHashMap<>();

  /**
   * Finds the files that the jobs read. No job may write over those of another.
   *
   * @param force whether jobs that are unchanged are run too
   */
  public Batch(Task task, List<Entry> entries, Context context, boolean force) {
    this.task = task;
    this.entries = entries;
    this.context = context;
    this.force = force;
    inputs = context.workers().map(entries.size(), i -> filesOf(entries.get(i), task));
    author =
        Author.of(
            task.command(), inputs.stream().flatMap(List::stream).toList(), context.warnings());
  }

  private Set<String> shared(Set<String> names) {
    return fileLists.computeIfAbsent(names, first -> first);
  }

  private static List<Path> filesOf(Entry entry, Task task) {
    try {
      return Job.filesOf(entry.input(), task.selection());
    } catch (IOException | UncheckedIOException | InputException unreadable) {
      // It fails again as a job, with its reason.
      return List.of(requireNonNull(entry.input().path()));
    }
  }

  /** The run, for what is written of the whole batch. */
  public Author author() {
    return author;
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
  public static Report run(
      Task task, List<Path> paths, @Nullable Shard shard, boolean force, Context context)
      throws IOException {
    Path output = task.output();
    Archive.Contents found = Archive.of(paths, output);
    Batch batch = new Batch(task, found.jobs(), context, force);
    Shard part = shard == null ? Shard.WHOLE : shard;
    List<Entry> passed = found.passedOver().stream().filter(part::holds).toList();
    if (output == null) {
      return new Report(batch.run(part), passed, List.of());
    }
    try (OutputFolder turn = new OutputFolder(output, batch.author(), FileSet.of("batch"))) {
      turn.reserve(shard == null ? "" : shard.index() + "of" + shard.count());
      List<Done> jobs = batch.run(part);
      if (shard == null && task instanceof AnalysisTask) {
        MergedResults.write(jobs, task::folder, output, batch.author());
      } else if (shard == null) {
        ConversionIndex.write(
            jobs,
            task instanceof ExportTask exports ? exports::place : Entry::place,
            output,
            batch.author());
      }
      return new Report(jobs, passed, List.of());
    }
  }

  /** The ends of the jobs of one shard, in the order given. */
  public List<Done> run(Shard shard) {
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
          done[i] = attempts.get(i).failed(alone, author);
        }
        context.progress().report(step, (double) finished.incrementAndGet() / done.length);
      }
    }
    return List.of(done);
  }

  /** The attempts at one job, which give each warning once. */
  private final class Attempts {
    private final Entry entry;
    private final List<Path> files;
    private final Context quiet =
        new Context(context.workers(), Progress.NONE, context.warnings()).warningOnce();

    Attempts(int job) {
      entry = entries.get(job);
      files = inputs.get(job);
    }

    Done next() {
      try (HeapShare heap = HeapShare.open()) {
        Stamp stamp = new Stamp(entry, files, task);
        List<Outcome> earlier = force ? List.of() : stamp.earlier();
        if (!earlier.isEmpty()) {
          return new Done(entry, earlier, shared(stamp.names()), true);
        }
        Task.Loaded job;
        try {
          job = task.load(entry, quiet);
        } catch (InputException fault) {
          Done failed = failed(fault, author.reportingTo(stamp::add));
          // Only a fault in the file itself is sure to come again.
          if (fault.getCause() == null) {
            stamp.write(failed.outcomes(), heap, author);
          }
          return failed;
        }
        OutputFolder.makeRoom(task.folder(entry), author);
        List<Outcome> outcomes = job.run(author.reportingTo(stamp::add));
        if (outcomes.stream().noneMatch(Batch::isPassing)) {
          stamp.write(outcomes, heap, author);
        }
        return new Done(entry, outcomes, shared(stamp.names()), false);
      } catch (IOException | RuntimeException | StackOverflowError | LinkageError failure) {
        return failed(failure, author);
      }
    }

    Done failed(Throwable failure, Author writer) {
      String name = entry.input().name();
      SummaryRow.Failed row = new SummaryRow.Failed(name, Failures.describe(failure, name));
      List<Outcome> outcomes = List.of(new Outcome(null, null, row.verdict()));
      try {
        task.fail(row, task.folder(entry), writer);
      } catch (IOException | InputException unwritable) {
        String reason = Failures.describe(unwritable, name);
        if (!(failure instanceof IOException) && !reason.equals(row.reason())) {
          quiet.warnings().accept(reason);
        }
      }
      return new Done(entry, outcomes, Set.of(), false);
    }
  }

  private static boolean isPassing(Outcome outcome) {
    return PASSING.stream().anyMatch(outcome.verdict()::has);
  }
}
