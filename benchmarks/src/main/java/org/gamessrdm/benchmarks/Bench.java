package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.testkit.RealFiles;

/**
 * What a benchmark works with: its files, threads, a clock and the report.
 *
 * @param scratch an empty folder that is deleted afterwards
 */
record Bench(Path scratch) {
  static final int THREADS = 2;
  static final Workers WORKERS = new Workers(THREADS);

  /** The project's root folder. */
  static final Path ROOT = Path.of(System.getProperty("gamessrdm.root", ".")).toAbsolutePath();

  private static final int LEAST_RUNS = 3;
  private static final double LEAST_SECONDS = 2;
  private static final int ROUNDS = 5;
  private static final double ROUNDS_SECONDS = 90;

  /** The seconds that some work took, and those of its results that a peer must share. */
  record Timed(double seconds, double... figures) {}

  /** The time and the results of another program or method. */
  record Peer(String name, double seconds, double... figures) {}

  interface Work<T> {
    T run() throws IOException;
  }

  /** Ends a benchmark whose input is not at hand. */
  static final class Skipped extends RuntimeException {
    Skipped(String why) {
      super(why);
    }
  }

  static Path sample(String name) {
    return ROOT.resolve("gamess-samples").resolve(name);
  }

  /** A real file, without which the benchmark is skipped. */
  static Path real(String name) {
    return RealFiles.find(name).orElseThrow(() -> new Skipped(name + " is missing"));
  }

  /** The seconds of one run. */
  static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * The seconds of the quickest of several runs, which go on long enough for the compiler to
   * finish.
   */
  static double warm(Runnable work) {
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
   */
  static void alternate(String work, Work<Timed> ours, Work<Peer> pyscf, double tolerance)
      throws IOException {
    if (!Pyscf.isInstalled()) {
      alone(work, ours.run().seconds(), Pyscf.MISSING);
      return;
    }
    List<Double> ourTimes = new ArrayList<>();
    List<Double> theirTimes = new ArrayList<>();
    long start = System.nanoTime();
    Peer peer;
    do {
      Timed own = ours.run();
      peer = pyscf.run();
      requireSame(work, own, peer, tolerance);
      ourTimes.add(own.seconds());
      theirTimes.add(peer.seconds());
    } while (ourTimes.size() < ROUNDS && (System.nanoTime() - start) / 1e9 < ROUNDS_SECONDS);
    compare(work, new Timed(median(ourTimes)), new Peer(peer.name(), median(theirTimes)), 0);
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Prints our time, the peer's, and how many times faster or slower we are. */
  static void compare(String work, Timed ours, Peer peer, double tolerance) {
    requireSame(work, ours, peer, tolerance);
    double ratio = peer.seconds() / ours.seconds();
    report(
        work,
        "ours %.3g s, %s %.3g s: %.2f times its %s",
        ours.seconds(),
        peer.name(),
        peer.seconds(),
        Math.max(ratio, 1 / ratio),
        ratio >= 1 ? "speed" : "time");
  }

  /** Prints our time, and why it stands alone. */
  static void alone(String work, double ours, String why) {
    report(work, "ours %.3g s; %s", ours, why);
  }

  static void report(String work, String format, Object... values) {
    System.out.printf("  %-32s %s%n", work, String.format(Locale.ROOT, format, values));
  }

  private static void requireSame(String work, Timed ours, Peer peer, double tolerance) {
    for (int n = 0; n < ours.figures().length; n++) {
      requireSame("figure " + n + " of " + work, ours.figures()[n], peer.figures()[n], tolerance);
    }
  }

  /** Stops the run if we and the peer did not compute the same thing. */
  static void requireSame(String what, double ours, double theirs, double tolerance) {
    if (!(Math.abs(ours - theirs) <= tolerance)) {
      throw new IllegalStateException(
          what + " differs: ours is " + ours + ", the peer's " + theirs);
    }
  }
}
