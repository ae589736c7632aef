package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gamessrdm.testkit.RealFiles;

/** A small job with recovery and reports from a cold start, beside the start of Java itself. */
final class StartBenchmark implements Benchmark {
  private static final int RUNS = 31;

  @Override
  public String name() {
    return "start";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Path log =
        RealFiles.find("logs/mcscf_lih_sa.log")
            .orElse(bench.root().resolve("gamess-samples/lih.log"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Launch.prepare(bench);
    List<Double> ours = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      ours.add(
          Launch.of(bench, Map.of(), "analyze", log.toString(), "-o", "out")
              .printing(" verified ")
              .seconds());
      bare.add(
          Launch.other(bench, Map.of(), List.of(java, "-version"), ProcessBuilder.Redirect.DISCARD)
              .seconds());
    }
    bench.report(
        String.valueOf(log.getFileName()),
        String.format(
            Locale.ROOT,
            "ours %.3g s, java -version %.3g s: %.1f times its time (medians of %d)",
            Bench.median(ours),
            Bench.median(bare),
            Bench.median(ours) / Bench.median(bare),
            RUNS));
  }
}
