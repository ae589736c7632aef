package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.gamessrdm.analysis.linalg.Simd;

/** Runs the named benchmarks, or all of them. */
public final class Benchmarks {
  private static final List<Benchmark> ALL =
      List.of(
          new ContractionBenchmark(),
          new SparseBenchmark(),
          new SigmaBenchmark(),
          new KernelBenchmark(),
          new IntegralBenchmark(),
          new WholeRunBenchmark(),
          new StartBenchmark(),
          new SolveBenchmark(),
          new StilbeneBenchmark(),
          new OxygenBenchmark(),
          new CisBenchmark(),
          new CisdBenchmark(),
          new RecoveryBenchmark(),
          new InferenceBenchmark(),
          new MinimizeBenchmark(),
          new InspectBenchmark(),
          new BatchBenchmark(),
          new EverythingBenchmark());

  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    List<String> known = ALL.stream().map(Benchmark::name).toList();
    List<String> chosen = arguments.length == 0 ? known : List.of(arguments);
    if (!known.containsAll(chosen)) {
      System.err.println(
          "Usage: bin/benchmark [NAME...], with names from: " + String.join(" ", known));
      System.exit(2);
    }
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Bench.THREADS
            + " threads, "
            + Simd.describe()
            + " kernels; best of several warm runs");
    for (String name : chosen) {
      System.out.println(System.lineSeparator() + name);
      Path scratch = Files.createTempDirectory("gamess-rdm-benchmark");
      try {
        ALL.get(known.indexOf(name)).run(new Bench(scratch));
      } finally {
        PathUtils.deleteDirectory(scratch);
      }
    }
  }
}
