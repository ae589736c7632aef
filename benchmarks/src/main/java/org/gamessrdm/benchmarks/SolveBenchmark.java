package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.testkit.RealFiles;

/**
 * Whole cold runs of {@code solve} on a chain of 12 hydrogen atoms, beside PySCF's solver alone.
 */
final class SolveBenchmark implements Benchmark {
  private static final String PEER =
      """
      from pyscf.fci import direct_spin0
      from pyscf.tools import fcidump
      dump = fcidump.read(sys.argv[1], molpro_orbsym=True, verbose=False)
      solver = direct_spin0.FCI()
      solver.conv_tol, solver.conv_tol_residual, solver.lindep = 1e-12, 1e-9, 1e-22
      solver.max_cycle = 200
      seconds, (energy, c) = warm(lambda: solver.kernel(
          dump["H1"], dump["H2"], dump["NORB"], dump["NELEC"], ecore=dump["ECORE"]))
      assert solver.converged
      print(seconds, energy)
      """;

  @Override
  public String name() {
    return "solve";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Optional<Path> found = RealFiles.find("variational/h12-sto3g.fcidump");
    if (found.isEmpty()) {
      bench.report("real files", "not found, so nothing is measured");
      return;
    }
    Launch.prepare(bench);
    for (List<String> options : List.of(List.<String>of(), List.of("--multiplicity", "1"))) {
      compare(bench, "H12 STO-3G", found.get(), options, "direct_spin0", PEER);
    }
  }

  /** Takes turns with a script, which is given the FCIDUMP and prints its seconds and energy. */
  static void compare(
      Bench bench, String work, Path fcidump, List<String> options, String peer, String script)
      throws IOException {
    List<String> words = new ArrayList<>(List.of("solve", fcidump.toString(), "-o", "out"));
    words.addAll(options);
    bench.alternate(
        (work + " " + String.join(" ", options)).strip(),
        () ->
            Launch.of(bench, Map.of(), words.toArray(String[]::new)).printing(" solved ").seconds(),
        peer,
        () -> peer(bench, script, fcidump));
  }

  /** Its seconds, once its energy is found to be that of our last run. */
  private static Optional<Double> peer(Bench bench, String script, Path fcidump)
      throws IOException {
    double ours = RecoveryBenchmark.result(bench).require(Summary.ENERGY_RDM);
    Optional<double[]> peer = Pyscf.run(script, fcidump.toAbsolutePath());
    peer.ifPresent(found -> Bench.requireSame("the energy", ours, found[1], 1e-9));
    return peer.map(found -> found[0]);
  }
}
