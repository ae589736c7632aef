package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.testkit.RealFiles;

/**
 * Whole cold runs of {@code analyze} on a CISD of methanol, beside PySCF's RHF, CISD and 2-RDMs.
 * The log's second and third states are triplets, but PySCF's CISD has only singlets.
 */
final class CisdBenchmark implements Benchmark {
  private static final String PEER =
      """
      from pyscf import ci, gto, scf
      start = time.perf_counter()
      mol = gto.M(basis="cc-pvdz", verbose=0, atom='''
          H -1.0616171503 0.8036449245 0; O -0.6870131482 -0.0653470836 0
          C 0.7093551399 0.0291827007 0; H 1.0975386849 -0.9797829903 0
          H 1.0836641283 0.5408321444 0.8835398105; H 1.0836641283 0.5408321444 -0.8835398105''')
      rhf = scf.RHF(mol).run(conv_tol=1e-12)
      cisd = ci.CISD(rhf, frozen=2).run(nroots=3, conv_tol=1e-13, max_cycle=200)
      densities = [cisd.make_rdm2(vector) for vector in cisd.ci]
      assert all(cisd.converged)
      print(time.perf_counter() - start, cisd.e_tot[0])
      """;

  @Override
  public String name() {
    return "cisd";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Optional<Path> log = RealFiles.find("../research/ormas_meoh_cisd.log");
    if (log.isEmpty()) {
      bench.report("real files", "not found, so nothing is measured");
      return;
    }
    Launch.prepare(bench);
    bench.alternate(
        "methanol, 46 orbitals",
        () -> RecoveryBenchmark.launch(bench, log.get()).seconds(),
        "RHF, CISD and make_rdm2",
        () -> peer(bench));
  }

  /** Its seconds, once its energy is found to be ours, as far as the printed orbitals allow. */
  private static Optional<Double> peer(Bench bench) throws IOException {
    double ours = RecoveryBenchmark.result(bench).require(Summary.ENERGY_RDM);
    Optional<double[]> peer = Pyscf.run(PEER);
    peer.ifPresent(found -> Bench.requireSame("the energy", ours, found[1], 2e-7));
    return peer.map(found -> found[0]);
  }
}
