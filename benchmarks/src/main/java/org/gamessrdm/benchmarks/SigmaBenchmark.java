package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.ci.CiOperators;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.testkit.RandomStates;

/** H·c for random full vectors, beside PySCF's. Neither side uses spatial or spin symmetry. */
final class SigmaBenchmark implements Benchmark {
  private static final String PEER =
      """
      from pyscf.fci import cistring, direct_spin1
      c, h, eri = (numpy.fromfile(name) for name in sys.argv[1:4])
      m = int(sys.argv[4])
      n = (m // 2, m // 2)
      pair = lambda i, j: max(i, j) * (max(i, j) + 1) // 2 + min(i, j)
      h = numpy.array([[h[pair(i, j)] for j in range(m)] for i in range(m)])
      operator = direct_spin1.absorb_h1e(h, eri, m, n, 0.5)
      links = cistring.gen_linkstr_index_trilidx(range(m), m // 2)
      seconds, product = warm(lambda: direct_spin1.contract_2e(operator, c, m, n, (links, links)))
      print(seconds, product.ravel() @ numpy.sin(numpy.arange(c.size)))
      """;

  @Override
  public String name() {
    return "sigma";
  }

  @Override
  public void run(Bench bench) throws IOException {
    measure(bench, 12);
    measure(bench, 14);
  }

  /** PySCF's time for one product, and a sum over its result. */
  static Optional<double[]> peer(Bench bench, CiVector vector, Hamiltonian hamiltonian)
      throws IOException {
    return Pyscf.run(
        PEER,
        Pyscf.write(bench.scratch().resolve("ci"), vector.coefficients()),
        Pyscf.write(bench.scratch().resolve("h"), hamiltonian.oneElectron()),
        Pyscf.write(bench.scratch().resolve("eri"), hamiltonian.twoElectron()),
        vector.orbitals());
  }

  private static void measure(Bench bench, int m) throws IOException {
    String work = "CAS(" + m + "," + m + ")";
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, m / 2, m / 2), 1, 1);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(m, 2);
    CiOperators operators = CiOperators.of(vector, hamiltonian, bench.workers());
    double[] product = new double[vector.size()];
    bench.alternate(
        work,
        () -> bench.warm(() -> operators.hamiltonian(vector.coefficients(), product)),
        "contract_2e",
        () -> peer(bench, vector, hamiltonian).map(peer -> checkedSeconds(peer, product)));
  }

  private static double checkedSeconds(double[] peer, double[] product) {
    double sum =
        IntStream.range(0, product.length).mapToDouble(n -> Math.sin(n) * product[n]).sum();
    Bench.requireSame("H·c", sum, peer[1], 1e-9);
    return peer[0];
  }
}
