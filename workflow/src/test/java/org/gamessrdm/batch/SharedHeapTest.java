package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.Status;
import org.gamessrdm.batch.Archive.Entry;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jobs of a batch share the heap, and none is skipped for what the heap once refused. */
class SharedHeapTest {
  private static final double HEAP = Runtime.getRuntime().maxMemory();

  @TempDir Path folder;

  /** Writes a job's dataset after a step of the test's own. */
  private record Stepping(
      String command, Selection selection, Path output, String settings, Runnable step)
      implements Task {
    @Override
    public Path path(Entry entry) {
      return output.resolve(entry.place());
    }

    @Override
    public List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException {
      step.run();
      Job job = Job.load(input, selection, Wants.STATES, context);
      files.writeDataset(job);
      return List.of(new Outcome(null, 1, job.main().states().get(0).verdict()));
    }

    @Override
    public void merge(
        List<Batch.Done> jobs, List<Path> sources, Destination folder, Workers workers) {}
  }

  private List<Batch.Done> run(Runnable step) {
    Input water = Input.of(RealFiles.project().resolve("gamess-samples/water.log"));
    List<Entry> entries =
        Stream.of("a", "b", "c").map(name -> new Entry(water, Path.of(name))).toList();
    Task task = new Stepping("convert", Selection.DEFAULT, folder, "", step);
    return new Batch(task, entries, new Context(new Workers(3), Progress.NONE, unused -> {}), false)
        .run(Shard.WHOLE);
  }

  @Test
  void jobsThatFitOnlyAloneRunOneAtATime() {
    CountDownLatch asked = new CountDownLatch(3);
    AtomicInteger holding = new AtomicInteger();
    List<Boolean> met = new CopyOnWriteArrayList<>();
    AtomicInteger most = new AtomicInteger();
    List<Batch.Done> jobs =
        run(
            () -> {
              try {
                Memory.require(HEAP / 2, "the step");
                most.accumulateAndGet(holding.incrementAndGet(), Math::max);
              } finally {
                asked.countDown();
              }
              // A failed assertion here would only fail the job, so the test looks afterwards.
              assertThatCode(() -> met.add(asked.await(1, TimeUnit.MINUTES)))
                  .doesNotThrowAnyException();
              holding.decrementAndGet();
            });
    assertThat(met).as("all three jobs asked at once").containsExactly(true, true, true);
    assertThat(most).hasValue(1);
    assertThat(jobs).allMatch(job -> job.outcomes().get(0).verdict().status() == Status.VERIFIED);
  }

  @Test
  void aJobThatTheHeapRefusedAnythingIsRedone() {
    run(
        () ->
            assertThatCode(() -> Memory.require(2 * HEAP, "the step"))
                .isInstanceOf(TooLargeException.class));
    assertThat(run(() -> {})).noneMatch(Batch.Done::skipped);
    assertThat(run(() -> {})).allMatch(Batch.Done::skipped);
  }
}
