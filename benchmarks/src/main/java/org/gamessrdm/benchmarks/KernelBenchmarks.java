package org.gamessrdm.benchmarks;

import static org.gamessrdm.benchmarks.Bench.THREADS;
import static org.gamessrdm.benchmarks.Bench.WORKERS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.ci.CiOperators;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.benchmarks.Bench.Peer;
import org.gamessrdm.benchmarks.Bench.Timed;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.testkit.RandomStates;

/** Warm runs of the kernels on random vectors, which have neither spatial nor spin symmetry. */
final class KernelBenchmarks {
  private static final int ORDER = 1000;
  private static final ActiveSpace WIDE = new ActiveSpace(0, 60, 5, 5);

  private KernelBenchmarks() {}

  /** A random full vector of n α and n β electrons in m orbitals. */
  static CiVector fullVector(int m, int n) {
    return RandomStates.vector(new ActiveSpace(0, m, n, n), 1, 1);
  }

  /** The density matrices of full vectors, beside PySCF's from the same vectors. */
  static void contraction(Bench bench) throws IOException {
    contraction(bench, "CAS(12,12)", fullVector(12, 6));
    contraction(bench, "2+2 electrons in 27 orbitals", fullVector(27, 2));
    contraction(bench, "CAS(14,14)", fullVector(14, 7));
  }

  private static void contraction(Bench bench, String work, CiVector vector) throws IOException {
    double[] sums = weightedSums(Contraction.of(vector, WORKERS, Progress.NONE));
    Bench.alternate(
        work,
        () -> new Timed(secondsToContract(vector), sums),
        () -> pyscfContraction(bench, vector),
        1e-9);
  }

  private static double secondsToContract(CiVector vector) {
    return Bench.warm(() -> Contraction.of(vector, WORKERS, Progress.NONE));
  }

  static Peer pyscfContraction(Bench bench, CiVector vector) throws IOException {
    Path file = Pyscf.write(bench.scratch().resolve("ci"), vector.coefficients());
    return Pyscf.run("contraction", file, vector.orbitals(), vector.alpha().electrons());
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

  /** How the sparse contraction's time grows from 10⁵ to 10⁶ determinants in 60 orbitals. */
  static void sparse(Bench bench) {
    sparse("up to quadruple excitations", 2);
    sparse("uniformly random determinants", WIDE.alpha());
  }

  private static void sparse(String work, int moved) {
    double small = secondsToContract(sparseVector(100_000, moved));
    double large = secondsToContract(sparseVector(1_000_000, moved));
    Bench.report(
        work, "1e5: %.3g s, 1e6: %.3g s: %.1f times the time", small, large, large / small);
  }

  private static CiVector sparseVector(int size, int moved) {
    Random random = new Random(size);
    Set<List<Long>> seen = new HashSet<>();
    CiVectorBuilder builder = new CiVectorBuilder(WIDE);
    while (seen.size() < size) {
      long alpha = excited(random, moved);
      long beta = excited(random, moved);
      if (seen.add(List.of(alpha, beta))) {
        builder.add(new long[] {alpha}, new long[] {beta}, random.nextGaussian());
      }
    }
    return builder.build();
  }

  /** The lowest string, with so many of its electrons taken out and put back anywhere. */
  private static long excited(Random random, int moved) {
    long string = (1L << WIDE.alpha()) - 1;
    while (Long.bitCount(string) > WIDE.alpha() - moved) {
      string &= ~(1L << random.nextInt(WIDE.alpha()));
    }
    while (Long.bitCount(string) < WIDE.alpha()) {
      string |= 1L << random.nextInt(WIDE.orbitals());
    }
    return string;
  }

  /** H·c for full vectors, beside PySCF's. */
  static void sigma(Bench bench) throws IOException {
    for (int m : new int[] {12, 14}) {
      CiVector vector = fullVector(m, m / 2);
      CiOperators operators = CiOperators.of(vector, hamiltonian(vector), WORKERS);
      double[] product = new double[vector.size()];
      Bench.Work<Timed> ours =
          () ->
              new Timed(
                  Bench.warm(() -> operators.hamiltonian(vector.coefficients(), product)),
                  IntStream.range(0, product.length)
                      .mapToDouble(n -> Math.sin(n) * product[n])
                      .sum());
      Bench.alternate("CAS(" + m + "," + m + ")", ours, () -> pyscfSigma(bench, vector), 1e-9);
    }
  }

  static Peer pyscfSigma(Bench bench, CiVector vector) throws IOException {
    Hamiltonian hamiltonian = hamiltonian(vector);
    return Pyscf.run(
        "sigma",
        Pyscf.write(bench.scratch().resolve("ci"), vector.coefficients()),
        Pyscf.write(bench.scratch().resolve("h"), hamiltonian.oneElectron()),
        Pyscf.write(bench.scratch().resolve("eri"), hamiltonian.twoElectron()),
        vector.orbitals());
  }

  private static Hamiltonian hamiltonian(CiVector vector) {
    return RandomStates.hamiltonian(vector.orbitals(), 2);
  }

  /** A matrix product, of which each thread makes a band of rows, beside OpenBLAS's. */
  static void product(Bench bench) throws IOException {
    Kernels kernels = Kernels.forWork(Double.POSITIVE_INFINITY);
    MatrixView a = MatrixView.of(new Random(1).doubles(ORDER * ORDER).toArray(), ORDER, ORDER);
    MatrixView c = Matrix.zero(ORDER, ORDER).view();
    int band = ORDER / THREADS;
    IntConsumer share =
        n ->
            new MatrixProducts(kernels)
                .multiply(a.part(n * band, 0, band, ORDER), a, c.part(n * band, 0, band, ORDER));
    Bench.alternate(
        "product of order " + ORDER,
        () -> new Timed(Bench.warm(() -> WORKERS.forEach(THREADS, share))),
        () -> Pyscf.run("product", ORDER),
        0);
  }
}
