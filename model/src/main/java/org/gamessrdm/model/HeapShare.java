package org.gamessrdm.model;

import org.jspecify.annotations.Nullable;

/**
 * One job's part of the heap, while jobs run side by side. {@link Memory} answers each job as if it
 * were alone, so results do not depend on the company; a job for which the others leave no room is
 * stopped with {@link Crowded}, to be run alone later.
 */
public final class HeapShare implements AutoCloseable {
  private static final ThreadLocal<@Nullable HeapShare> CURRENT = new ThreadLocal<>();

  /** The bytes that all open shares hold. */
  private static double claimed;

  private double bytes;
  private boolean limited;
  private boolean refused;

  /** The job fits the heap, but not beside the others. No step may take this for a refusal. */
  public static final class Crowded extends OutOfMemoryError {
    private Crowded() {}
  }

  private HeapShare() {}

  /** For the job that this thread is about to run. */
  public static HeapShare open() {
    HeapShare share = new HeapShare();
    CURRENT.set(share);
    return share;
  }

  /** Whether a step was left out, or done another way, since the whole heap was too small. */
  public boolean wasLimited() {
    return limited;
  }

  /** Whether a step that the job needs was refused for that reason. */
  public boolean wasRefused() {
    return refused;
  }

  static void refuse() {
    HeapShare share = CURRENT.get();
    if (share != null) {
      share.refused = true;
    }
  }

  /** Books a step of this thread's job. The job keeps its largest step's bytes until it ends. */
  static void book(double step, double heap) {
    HeapShare share = CURRENT.get();
    if (share == null) {
      return;
    } else if (step > heap) {
      share.limited = true;
    } else if (step > share.bytes) {
      synchronized (HeapShare.class) {
        if (claimed - share.bytes + Math.floor(step) > heap) {
          throw new Crowded();
        }
        claimed += Math.floor(step) - share.bytes;
        share.bytes = Math.floor(step);
      }
    }
  }

  @Override
  public void close() {
    CURRENT.remove();
    synchronized (HeapShare.class) {
      claimed -= bytes;
    }
  }
}
