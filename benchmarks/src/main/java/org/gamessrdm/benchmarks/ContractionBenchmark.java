package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.util.Optional;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.testkit.RandomStates;

/** The density matrices of random full vectors, beside PySCF's from the same vectors. */
final class ContractionBenchmark implements Benchmark {
  private static final String PEER =
      """
      from pyscf.fci import direct_spin1
      c, m, n = numpy.fromfile(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
      seconds, (_, two) = warm(lambda: direct_spin1.make_rdm12s(c, m, (n, n)))
      weights = numpy.sin(numpy.arange(m ** 4))
      print(seconds, *(block.ravel() @ weights for block in two))
      """;

  @Override
  public String name() {
    return "contraction";
  }

  @Override
  public void run(Bench bench) throws IOException {
    measure(bench, "CAS(12,12)", 12, 6);
    measure(bench, "2+2 electrons in 27 orbitals", 27, 2);
    measure(bench, "CAS(14,14)", 14, 7);
  }

  private static void measure(Bench bench, String work, int m, int pairs) throws IOException {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, pairs, pairs), 1, 1);
    double[] sums = weightedSums(Contraction.of(vector, bench.workers(), Progress.NONE));
    bench.alternate(
        work,
        () -> bench.warm(() -> Contraction.of(vector, bench.workers(), Progress.NONE)),
        "make_rdm12s",
        () -> peer(bench, vector).map(peer -> checkedSeconds(peer, sums)));
  }

  private static double checkedSeconds(double[] peer, double[] sums) {
    for (int block = 0; block < sums.length; block++) {
      Bench.requireSame("the 2-RDM", sums[block], peer[1 + block], 1e-9);
    }
    return peer[0];
  }

  /** PySCF's seconds for a full vector, then its sums over the three blocks; empty without it. */
  static Optional<double[]> peer(Bench bench, CiVector vector) throws IOException {
    return Pyscf.run(
        PEER,
        Pyscf.write(bench.scratch().resolve("ci"), vector.coefficients()),
        vector.orbitals(),
        vector.alpha().electrons());
  }

  private static double[] weightedSums(DensityMatrices density) {
    int m = density.orbitals();
    double[] sums = new double[3];
    for (int n = 0; n < m * m * m * m; n++) {
      int i = n / m / m / m;
      int k = n / m / m % m;
      int j = n / m % m;
      int l = n % m;
      sums[0] += Math.sin(n) * density.alphaAlpha(i, j, k, l);
      sums[1] += Math.sin(n) * density.alphaBeta(i, j, k, l);
      sums[2] += Math.sin(n) * density.betaBeta(i, j, k, l);
    }
    return sums;
  }
}
