package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.testkit.RandomStates;

/** A whole cold run on a log that prints all of CAS(14,14), beside PySCF's contraction alone. */
final class WholeRunBenchmark implements Benchmark {
  private static final int ORBITALS = 14;

  @Override
  public String name() {
    return "whole";
  }

  @Override
  public void run(Bench bench) throws IOException {
    CiVector vector =
        RandomStates.vector(new ActiveSpace(0, ORBITALS, ORBITALS / 2, ORBITALS / 2), 1, 1);
    write(vector.coefficients(), ORBITALS, bench.scratch().resolve("all.log"));
    Launch.prepare(bench);
    Launch ours =
        Launch.of(bench, Map.of("GAMESS_RDM_HEAP", "1g"), "analyze", "--as-read", "all.log")
            .printing(" unchecked ")
            .printing(" " + vector.size() + " ");
    String work = "CAS(14,14) log in a 1 GB heap";
    Optional<double[]> peer = ContractionBenchmark.peer(bench, vector);
    if (peer.isEmpty()) {
      bench.alone(work, ours.seconds(), Pyscf.MISSING);
    } else {
      bench.compare(work, ours.seconds(), "make_rdm12s alone", peer.get()[0]);
    }
  }

  /** By falling size, as GAMESS prints them, so that the strings come in no useful order. */
  static void write(double[] coefficients, int orbitals, Path file) throws IOException {
    long[] order = new long[coefficients.length];
    Arrays.setAll(
        order, i -> (long) Float.floatToIntBits((float) Math.abs(coefficients[i])) << 32 | i);
    Arrays.sort(order);
    try (TableLog log = new TableLog(file, orbitals)) {
      for (int i = order.length - 1; i >= 0; i--) {
        log.row((int) order[i], coefficients[(int) order[i]]);
      }
    }
  }
}
