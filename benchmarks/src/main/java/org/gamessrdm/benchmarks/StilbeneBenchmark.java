package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;

/** The whole recovery of a CAS(14,14) state, beside a single H·c of that size by PySCF. */
final class StilbeneBenchmark implements Benchmark {
  @Override
  public String name() {
    return "stilbene";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Optional<Path> log = RealFiles.find("logs/mcscf_stilbene_cas1414.log");
    if (log.isEmpty()) {
      bench.report("real logs", "not found, so nothing is measured");
      return;
    }
    Launch.prepare(bench);
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 14, 7, 7), 1, 1);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(14, 2);
    bench.alternate(
        "whole run of analyze",
        () -> RecoveryBenchmark.launch(bench, log.get()).seconds(),
        "one contract_2e",
        () -> SigmaBenchmark.peer(bench, vector, hamiltonian).map(peer -> peer[0]));
  }
}
