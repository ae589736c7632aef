package org.gamessrdm.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.gamessrdm.analysis.linalg.Simd;

/** Runs the named benchmarks, or all of them. */
public final class Benchmarks {
  private interface Benchmark {
    void run(Bench bench) throws IOException;
  }

  /** By the word that selects each on the command line. */
  private static final Map<String, Benchmark> ALL = new LinkedHashMap<>();

  static {
    ALL.put("contraction", KernelBenchmarks::contraction);
    ALL.put("sparse", KernelBenchmarks::sparse);
    ALL.put("sigma", KernelBenchmarks::sigma);
    ALL.put("kernels", KernelBenchmarks::product);
    ALL.put("integrals", IntegralBenchmark::run);
    ALL.put("whole", RunsBesidePyscf::wholeVector);
    ALL.put("start", WholeRuns::start);
    ALL.put("solve", RunsBesidePyscf::hydrogenChain);
    ALL.put("stilbene", RunsBesidePyscf::stilbene);
    ALL.put("oxygen", RunsBesidePyscf::oxygen);
    ALL.put("cis", RunsBesidePyscf::cis);
    ALL.put("cis300", RunsBesidePyscf::largeCis);
    ALL.put("cisd", RunsBesidePyscf::cisd);
    ALL.put("recovery", WholeRuns::recovery);
    ALL.put("inference", WholeRuns::inference);
    ALL.put("minimize", MinimizeBenchmark::run);
    ALL.put("inspect", WholeRuns::inspect);
    ALL.put("batch", WholeRuns::batch);
    ALL.put("everything", EverythingBenchmark::run);
  }

  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    Collection<String> chosen = arguments.length == 0 ? ALL.keySet() : List.of(arguments);
    if (!ALL.keySet().containsAll(chosen)) {
      System.err.println(
          "Usage: bin/benchmark [NAME...], with names from: " + String.join(" ", ALL.keySet()));
      System.exit(2);
    }
    System.out.printf(
        "Java %s, %s threads, %s kernels; best of several warm runs%n",
        Runtime.version(), Bench.THREADS, Simd.describe());
    for (String name : chosen) {
      System.out.println(System.lineSeparator() + name);
      Bench bench = new Bench(Files.createTempDirectory("gamess-rdm-benchmark"));
      try {
        requireNonNull(ALL.get(name)).run(bench);
      } catch (Bench.Skipped skipped) {
        Bench.report("skipped", "%s", String.valueOf(skipped.getMessage()));
      } finally {
        PathUtils.deleteDirectory(bench.scratch());
      }
    }
  }
}
