package org.gamessrdm.workflow.input;

import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.input.Tailer;
import org.apache.commons.io.input.TailerListenerAdapter;

/** Waits for a running GAMESS to finish its log. */
public final class GrowingLog extends TailerListenerAdapter {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final List<String> ENDINGS =
      List.of(
          "EXECUTION OF GAMESS TERMINATED",
          "EXECUTION OF FIREFLY TERMINATED",
          "EXECUTION OF PC GAMESS TERMINATED",
          "ddikick.x: exited gracefully",
          "ddikick.x: Execution terminated",
          "----- accounting info -----");

  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile long lastLine = System.nanoTime();

  private GrowingLog() {}

  /**
   * Returns when the log, which need not exist yet, says that GAMESS has ended.
   *
   * @return false if it stopped growing for {@code patience} without saying so
   */
  public static boolean await(Path log, Duration patience) throws InterruptedIOException {
    GrowingLog listener = new GrowingLog();
    Tailer tailer =
        Tailer.builder()
            .setPath(log)
            .setCharset(StandardCharsets.ISO_8859_1)
            .setDelayDuration(POLL)
            .setTailerListener(listener)
            .get();
    try (tailer) {
      while (!listener.ended.await(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
        if (System.nanoTime() - listener.lastLine > patience.toNanos()) {
          return false;
        }
      }
      return true;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for GAMESS was interrupted");
    }
  }

  @Override
  public void handle(String line) {
    lastLine = System.nanoTime();
    String text = line.stripLeading();
    if (ENDINGS.stream().anyMatch(text::startsWith)) {
      ended.countDown();
    }
  }
}
