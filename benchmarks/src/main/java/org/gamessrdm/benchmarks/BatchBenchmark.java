package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** How the time and memory of {@code analyze} grow with the number of logs in an archive. */
final class BatchBenchmark implements Benchmark {
  @Override
  public String name() {
    return "batch";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Launch.prepare(bench);
    for (int logs : new int[] {100, 1_000, 10_000}) {
      String archive = "archive-" + logs;
      fill(bench, archive, logs);
      Launch first = analyze(bench, archive, logs, Map.of());
      Launch again = analyze(bench, archive, logs, Map.of());
      // Java fills a large heap before it collects, which hides what is really needed.
      Launch tight = analyze(bench, archive, logs, Map.of("GAMESS_RDM_HEAP", "96m"), "--force");
      bench.report(
          logs + " logs",
          String.format(
              Locale.ROOT,
              "%.3g s, %.0f MB resident; in a 96 MB heap %.3g s, %.0f MB; again, unchanged: %.3g s",
              first.seconds(),
              first.peakMegabytes(),
              tight.seconds(),
              tight.peakMegabytes(),
              again.seconds()));
    }
  }

  private static Launch analyze(
      Bench bench, String archive, int logs, Map<String, String> environment, String... options)
      throws IOException {
    String[] words =
        Stream.concat(Stream.of("analyze", archive, "-o", archive + ".out"), Stream.of(options))
            .toArray(String[]::new);
    return Launch.of(bench, environment, words).printing(logs + " verified");
  }

  /** Copies of the water and NH2 samples, each with its integrals in a folder of its own. */
  static void fill(Bench bench, String archive, int logs) throws IOException {
    for (int i = 0; i < logs; i++) {
      Path folder = Files.createDirectories(bench.scratch().resolve(archive).resolve("job" + i));
      for (String extension : List.of(".log", ".FCIDUMP")) {
        String name = (i % 2 == 0 ? "water" : "nh2") + extension;
        Files.copy(bench.root().resolve("gamess-samples").resolve(name), folder.resolve(name));
      }
    }
  }
}
