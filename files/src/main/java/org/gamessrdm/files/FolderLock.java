package org.gamessrdm.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * One run's turn in a folder. Cluster file systems often have no locks, so a run makes a file of
 * its own and then lists the folder: of two runs, at least one sees the other, and steps back.
 */
final class FolderLock implements Closeable {
  private static final String LOCK = ".lock.";

  /** A holder touches its file this often, to show that it is at work. */
  private static final Duration PULSE = Duration.ofSeconds(10);

  /** NFS may show a file's date as it was a minute ago. */
  private static final Duration SILENCE = Duration.ofMinutes(2);

  private static final Duration QUIET_WAIT = Duration.ofSeconds(5);
  private static final long LONGEST_PAUSE_MILLIS = 500;
  private static final Timer CLOCK = new Timer("gamess-rdm-locks", true);

  private final Path file;
  private final TimerTask pulse;

  private FolderLock(Path file) {
    this.file = file;
    pulse =
        new TimerTask() {
          @Override
          public void run() {
            try {
              // A write takes its date from the file server, whose clock all machines share.
              Files.write(file, new byte[1], StandardOpenOption.WRITE);
            } catch (IOException full) {
              file.toFile().setLastModified(System.currentTimeMillis());
            }
          }
        };
    CLOCK.schedule(pulse, PULSE.toMillis(), PULSE.toMillis());
  }

  /** Waits until no live run holds a scope that this one starts with, or that starts with it. */
  static FolderLock await(Path folder, String scope, OutputFolder out, Consumer<String> warnings)
      throws IOException {
    long waited = 0;
    for (long pause = 4; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      // The mark keeps part 1of2 apart from 1of20. Windows would drop a dot at the end of a name.
      Path own = out.temporary(LOCK + scope + "_");
      if (isFree(folder, own)) {
        return new FolderLock(own);
      }
      Files.deleteIfExists(own);
      if (waited < QUIET_WAIT.toMillis() && waited + pause >= QUIET_WAIT.toMillis()) {
        warnings.accept(folder + ": another gamess-rdm is writing here; waiting for it to end");
      }
      waited += pause;
      try {
        Thread.sleep(ThreadLocalRandom.current().nextLong(pause / 2, pause * 3 / 2));
      } catch (InterruptedException stop) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("stopped while waiting for another run in " + folder);
      }
    }
  }

  private static boolean isFree(Path folder, Path own) throws IOException {
    String scope = scopeOf(own);
    for (Path other : Temporaries.sweep(folder)) {
      String held = scopeOf(other);
      if (!other.equals(own)
          && !held.isEmpty()
          && (held.startsWith(scope) || scope.startsWith(held))) {
        Instant now = Files.getLastModifiedTime(own).toInstant();
        if (!Temporaries.isOlder(other, now.minus(SILENCE))) {
          return false;
        }
        other.toFile().delete();
      }
    }
    return true;
  }

  /** The end of a lock's name; empty for any other file. */
  private static String scopeOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(LOCK) ? name.substring(name.indexOf(LOCK)) : "";
  }

  @Override
  public void close() throws IOException {
    pulse.cancel();
    Files.deleteIfExists(file);
  }
}
