package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gamessrdm.analysis.parallel.Workers;

/**
 * What a benchmark works with: threads, a clock and the report.
 *
 * @param scratch an empty folder that is deleted afterwards
 */
record Bench(Path scratch) {
  static final int THREADS = 2;

  private static final int LEAST_RUNS = 3;
  private static final double LEAST_SECONDS = 2;
  private static final int ROUNDS = 5;
  private static final double ROUNDS_SECONDS = 90;

  interface Timing {
    double seconds() throws IOException;
  }

  interface PeerTiming {
    Optional<Double> seconds() throws IOException;
  }

  Workers workers() {
    return new Workers(THREADS);
  }

  /** The project's root folder. */
  Path root() {
    return Path.of(System.getProperty("gamessrdm.root", "."));
  }

  /** The seconds of one run. */
  double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * The seconds of the quickest of several runs, which go on long enough for the compiler to
   * finish.
   */
  double warm(Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int run = 0; run < LEAST_RUNS || total < LEAST_SECONDS; run++) {
      double seconds = once(work);
      best = Math.min(best, seconds);
      total += seconds;
    }
    return best;
  }

  /**
   * Times us and PySCF in turn, since the speed of a shared machine drifts, and compares the
   * medians. Long work gets fewer rounds.
   *
   * @param theirs empty without PySCF
   */
  void alternate(String work, Timing ours, String peer, PeerTiming theirs) throws IOException {
    List<Double> ourTimes = new ArrayList<>();
    List<Double> theirTimes = new ArrayList<>();
    long start = System.nanoTime();
    do {
      ourTimes.add(ours.seconds());
      Optional<Double> seconds = theirs.seconds();
      if (seconds.isEmpty()) {
        alone(work, ourTimes.get(0), Pyscf.MISSING);
        return;
      }
      theirTimes.add(seconds.get());
    } while (ourTimes.size() < ROUNDS && (System.nanoTime() - start) / 1e9 < ROUNDS_SECONDS);
    compare(work, median(ourTimes), peer, median(theirTimes));
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Prints our time, the peer's, and how many times faster or slower we are. */
  void compare(String work, double ours, String peer, double theirs) {
    report(
        work,
        String.format(
            Locale.ROOT,
            "ours %.3g s, %s %.3g s: %.2f times its %s",
            ours,
            peer,
            theirs,
            Math.max(theirs / ours, ours / theirs),
            ours <= theirs ? "speed" : "time"));
  }

  /** Prints our time, and why it stands alone. */
  void alone(String work, double ours, String why) {
    report(work, String.format(Locale.ROOT, "ours %.3g s; %s", ours, why));
  }

  void report(String work, String outcome) {
    System.out.printf(Locale.ROOT, "  %-32s %s%n", work, outcome);
  }

  /** Stops the run if we and the peer did not compute the same thing. */
  static void requireSame(String what, double ours, double theirs, double tolerance) {
    if (!(Math.abs(ours - theirs) <= tolerance)) {
      throw new IllegalStateException(
          what + " differs: ours is " + ours + ", the peer's " + theirs);
    }
  }
}
