package org.gamessrdm.analysis.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A number of threads and parallel loops over them. Cheap to make, with nothing to close: all
 * instances borrow from one pool of daemon threads, and the caller's thread works too. Loops may
 * nest, and then share the threads: no more than that number are ever at work.
 */
public final class Workers {
  private final int threads;

  /** The threads that are free, the first caller's aside. */
  private final AtomicInteger free;

  public Workers(int threads) {
    this(threads, new AtomicInteger(threads - 1));
  }

  private Workers(int threads, AtomicInteger free) {
    if (threads < 1) {
      throw new IllegalArgumentException("expected at least one thread, found " + threads);
    }
    this.threads = threads;
    this.free = free;
  }

  public int threads() {
    return threads;
  }

  /** No more than so many of these same threads. */
  public Workers atMost(int most) {
    return new Workers(Math.min(threads, most), free);
  }

  /**
   * Runs tasks 0 to {@code count - 1}, which start in that order, and waits for them. After a
   * failure no more tasks start, and the first exception is rethrown as it is.
   */
  public void forEach(int count, IntConsumer task) {
    int team = Math.min(threads, count);
    if (team <= 1) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    Loop loop = new Loop(count, task, team);
    loop.run();
    loop.finish();
  }

  /**
   * The results of tasks 0 to {@code count - 1}, in that order. Adding them up in that order gives
   * the same bits on every run.
   */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** The result of some work, once a second task, which a free thread takes, is done too. */
  public <T> T alongside(Runnable second, Supplier<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    forEach(
        2,
        task -> {
          if (task == 0) {
            result.set(work.get());
          } else {
            second.run();
          }
        });
    return Objects.requireNonNull(result.get());
  }

  private final class Loop implements Runnable {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger vacancies;
    private final AtomicInteger working = new AtomicInteger(1);
    private final AtomicLong next = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Semaphore done = new Semaphore(0);

    Loop(int count, IntConsumer task, int team) {
      this.count = count;
      this.task = task;
      vacancies = new AtomicInteger(team - 1);
    }

    /** Each that runs out of tasks frees its thread, but the last hands it to the caller. */
    @Override
    public void run() {
      try {
        for (long i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
          try {
            if (i + 1 < count && vacancies.get() > 0 && take(free)) {
              recruit();
            }
          } finally {
            // Later tasks may be waiting for this one.
            task.accept((int) i);
          }
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        next.set(count);
      } finally {
        if (working.decrementAndGet() == 0) {
          done.release();
        } else {
          free.incrementAndGet();
        }
      }
    }

    private void recruit() {
      if (!take(vacancies)) {
        free.incrementAndGet();
        return;
      }
      working.incrementAndGet();
      try {
        Pool.THREADS.execute(this);
      } catch (RuntimeException | Error noThread) {
        working.decrementAndGet();
        free.incrementAndGet();
        throw noThread;
      }
    }

    private static boolean take(AtomicInteger stock) {
      return stock.getAndUpdate(left -> Math.max(0, left - 1)) > 0;
    }

    void finish() {
      done.acquireUninterruptibly();
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException e) {
        throw e;
      } else if (thrown instanceof Error e) {
        throw e;
      }
    }
  }

  private static final class Pool {
    /** Native LAPACK expects a stack as large as a C program's. */
    private static final long STACK_BYTES = 16 << 20;

    static final Executor THREADS =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(null, work, "gamess-rdm-worker", STACK_BYTES);
              thread.setDaemon(true);
              return thread;
            });
  }
}
