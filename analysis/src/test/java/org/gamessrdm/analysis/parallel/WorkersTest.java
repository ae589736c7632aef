package org.gamessrdm.analysis.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.gamessrdm.model.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  @Test
  void nestedLoopsKeepTheirOrder() {
    Workers workers = new Workers(4);
    assertThat(workers.map(3, i -> workers.map(2, j -> 10 * i + j)))
        .containsExactly(List.of(0, 1), List.of(10, 11), List.of(20, 21));
  }

  @Test
  void workAlongsideASecondTaskEndsAfterBoth() {
    AtomicInteger done = new AtomicInteger();
    Runnable second = done::incrementAndGet;
    assertThat(new Workers(1).alongside(second, done::get)).isZero();
    assertThat(done).hasValue(1);
    assertThat(new Workers(2).alongside(second, () -> "result")).isEqualTo("result");
    assertThat(done).hasValue(2);
  }

  @Test
  void oneThreadsInline() {
    assertThat(new Workers(1).map(2, i -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
  }

  @Test
  @Timeout(30)
  void aWorkersExceptionIsRethrownAsItIs() {
    Thread caller = Thread.currentThread();
    TooLargeException refusal = new TooLargeException("no");
    Semaphore started = new Semaphore(0);
    assertThatThrownBy(
            () ->
                new Workers(2)
                    .forEach(
                        2,
                        i -> {
                          if (Thread.currentThread().equals(caller)) {
                            started.acquireUninterruptibly();
                          } else {
                            started.release();
                            throw refusal;
                          }
                        }))
        .isSameAs(refusal);
  }

  @Test
  void nestedLoopsShareTheThreadsAndGiveThemBack() {
    Workers workers = new Workers(3);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    workers.forEach(
        7,
        job ->
            workers
                .atMost(5)
                .forEach(
                    10,
                    task -> {
                      most.accumulateAndGet(running.incrementAndGet(), Math::max);
                      LockSupport.parkNanos(200_000);
                      running.decrementAndGet();
                    }));
    assertThat(most.get()).isLessThanOrEqualTo(3);

    CountDownLatch together = new CountDownLatch(3);
    List<Boolean> met =
        workers.map(
            3,
            task -> {
              together.countDown();
              try {
                return together.await(30, TimeUnit.SECONDS);
              } catch (InterruptedException e) {
                return false;
              }
            });
    assertThat(met).containsOnly(true);
  }
}
