package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.testkit.RealFiles;

/**
 * A solvated CAS(12,10) with three states, beside the same CI with its Hamiltonian given. An
 * ordinary recovery would take longer than the second, as it computes the integrals too.
 */
final class InferenceBenchmark implements Benchmark {
  @Override
  public String name() {
    return "inference";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Optional<Path> found = RealFiles.find("../archive/efp_pcm_mcscf_h2co.log");
    if (found.isEmpty()) {
      bench.report("real logs", "not found, so nothing is measured");
      return;
    }
    Launch.prepare(bench);
    Launch inferred =
        Launch.of(bench, Map.of(), "analyze", found.get().toString(), "-o", "out", "--save-dataset")
            .printing(" inferred ");
    Launch.of(bench, Map.of(), "convert", "out/dataset", "--to", "fcidump", "-o", "FCIDUMP");
    Launch solved =
        Launch.of(bench, Map.of(), "solve", "FCIDUMP", "--states", "3", "-o", "solved")
            .printing(" solved ");
    bench.compare("CAS(12,10), inferred", inferred.seconds(), "solve alone", solved.seconds());
  }
}
