package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import org.gamessrdm.analysis.ci.CiOperators;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.testkit.RandomStates;

/** The share of the processor's peak that the kernels reach. */
final class KernelBenchmark implements Benchmark {
  private static final int ORDER = 1000;

  /** PySCF shares the product among its own threads, each of which calls BLAS. */
  private static final String PEER =
      """
      from pyscf import lib
      a = numpy.random.rand(int(sys.argv[1]), int(sys.argv[1]))
      c = numpy.empty_like(a)
      print(warm(lambda: lib.dot(a, a, 1, c))[0])
      """;

  @Override
  public String name() {
    return "kernels";
  }

  @Override
  public void run(Bench bench) throws IOException {
    if (!Simd.repays(Double.POSITIVE_INFINITY)) {
      bench.report("peak", "not measured: this JVM has no fast vectors");
      return;
    }
    Kernels kernels = Kernels.forWork(Double.POSITIVE_INFINITY);
    double peak = Peak.operationsPerSecond(bench);
    bench.report("peak", String.format(Locale.ROOT, "%.0f GFLOP/s", peak / 1e9));
    ObjDoubleConsumer<String> share =
        (work, rate) ->
            bench.report(
                work,
                String.format(
                    Locale.ROOT, "%.0f GFLOP/s, %.0f %% of peak", rate / 1e9, 100 * rate / peak));

    MatrixView a = MatrixView.of(new Random(1).doubles(ORDER * ORDER).toArray(), ORDER, ORDER);
    List<MatrixView> c =
        bench
            .workers()
            .map(Bench.THREADS, thread -> MatrixView.of(new double[ORDER * ORDER], ORDER, ORDER));
    double cube = Math.pow(ORDER, 3);
    Bench.Timing multiplying =
        () -> bench.warm(() -> MatrixProducts.multiply(kernels, a, a, c.get(0), bench.workers()));
    share.accept("product of order " + ORDER, 2 * cube / multiplying.seconds());
    bench.alternate(
        "the same", multiplying, "OpenBLAS", () -> Pyscf.run(PEER, ORDER).map(peer -> peer[0]));
    share.accept(
        "Gram matrix of order " + ORDER,
        Bench.THREADS
            * cube
            / bench.warm(
                () ->
                    bench
                        .workers()
                        .forEach(
                            Bench.THREADS,
                            thread -> new MatrixProducts(kernels).gram(a, c.get(thread)))));

    CiVector vector = RandomStates.vector(new ActiveSpace(0, 14, 7, 7), 1, 1);
    share.accept(
        "contraction of CAS(14,14)",
        usefulOperations(14, 7, SymmetricMatrix::length)
            / bench.warm(() -> Contraction.of(vector, bench.workers(), Progress.NONE)));
    CiOperators operators =
        CiOperators.of(vector, RandomStates.hamiltonian(14, 2), bench.workers());
    double[] product = new double[vector.size()];
    share.accept(
        "H times c in CAS(14,14)",
        usefulOperations(14, 7, order -> order * order)
            / bench.warm(() -> operators.hamiltonian(vector.coefficients(), product)));
  }

  /**
   * What the three blocks need for n electrons of each spin, with no padding counted.
   *
   * @param products of one remainder, from the number of its amplitudes
   */
  private static double usefulOperations(int m, int n, DoubleUnaryOperator products) {
    double oppositeSpin =
        Math.pow(Combinatorics.binomial(m, n - 1), 2)
            * products.applyAsDouble(Math.pow(m - n + 1, 2));
    double sameSpin =
        Combinatorics.binomial(m, n - 2)
            * Combinatorics.binomial(m, n)
            * products.applyAsDouble(Combinatorics.binomial(m - n + 2, 2));
    return 2 * (oppositeSpin + 2 * sameSpin);
  }
}
