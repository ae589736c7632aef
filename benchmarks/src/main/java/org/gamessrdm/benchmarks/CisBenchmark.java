package org.gamessrdm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.testkit.RealFiles;
import org.jspecify.annotations.Nullable;

/** Whole cold runs of {@code analyze} on CIS logs, beside PySCF's RHF and TDA of the same job. */
final class CisBenchmark implements Benchmark {
  private static final String FORMALDEHYDE =
      "C 0 0 -0.5265526741; O 0 0 0.655512475; H 0 0.9325664988 -1.1133424527; H 0 -0.9325664988"
          + " -1.1133424527";

  @Override
  public String name() {
    return "cis";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Launch.prepare(bench);
    Optional<Path> real = RealFiles.find("../research/cis_h2co_160_functions.log");
    if (real.isPresent()) {
      compare(
          bench,
          "H2CO, 160 functions",
          real.get(),
          FORMALDEHYDE,
          "aug-cc-pvtz",
          "spherical",
          2,
          20);
    }
    String benzene =
        IntStream.range(0, 12)
            .mapToObj(
                n ->
                    String.format(
                        Locale.ROOT,
                        "%s %.8f %.8f 0",
                        n < 6 ? "C" : "H",
                        (n < 6 ? 1.39 : 2.47) * Math.cos(n * Math.PI / 3),
                        (n < 6 ? 1.39 : 2.47) * Math.sin(n * Math.PI / 3)))
            .collect(Collectors.joining("; "));
    compare(bench, "benzene, 300 functions", null, benzene, "cc-pvtz", "cartesian", 6, 10);
  }

  /** Without a real log, ours is the one that PySCF's side writes, with coefficients over 0.05. */
  private static void compare(
      Bench bench,
      String work,
      @Nullable Path real,
      String atoms,
      String basis,
      String functions,
      int frozen,
      int states)
      throws IOException {
    Path imitated = bench.scratch().resolve("imitated.log");
    String script = IOUtils.resourceToString("/org/gamessrdm/benchmarks/cis.py", UTF_8);
    double[] peer =
        Pyscf.run(script, atoms, basis, functions, frozen, states, imitated).orElse(null);
    if (peer == null) {
      bench.report(work, Pyscf.MISSING);
      return;
    }
    Launch run =
        Launch.of(
            bench,
            Map.of(),
            "analyze",
            String.valueOf(real == null ? imitated : real),
            "-o",
            "out");
    List<Row> rows = Summary.read(bench.scratch().resolve("out/summary.csv"), unused -> {});
    for (int state = 0; state < states; state++) {
      Bench.requireSame(
          "an energy", rows.get(state).require(Summary.ENERGY_RDM), peer[1 + state], 1e-5);
    }
    bench.compare(work, run.seconds(), "RHF and TDA", peer[0]);
    bench.report("", String.format(Locale.ROOT, "%.0f MB resident", run.peakMegabytes()));
  }
}
