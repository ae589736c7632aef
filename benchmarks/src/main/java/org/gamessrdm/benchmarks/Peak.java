package org.gamessrdm.benchmarks;

import java.util.function.IntConsumer;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Measures the processor's peak: multiply-adds that touch no memory. Needs the vector kernels. */
final class Peak {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int STEPS = 2000;
  private static final int CALLS = 2000;
  private static final int CHAINS = 10;

  private Peak() {}

  /** Floating-point operations a second, on all the benchmark's threads. */
  static double operationsPerSecond() {
    double[] sums = new double[Bench.THREADS];
    IntConsumer work =
        thread -> {
          for (int call = 0; call < CALLS; call++) {
            sums[thread] += chains(call);
          }
        };
    double seconds = Bench.warm(() -> Bench.WORKERS.forEach(Bench.THREADS, work));
    return 2.0 * SPECIES.length() * CHAINS * STEPS * CALLS * Bench.THREADS / seconds;
  }

  /** The chains start from different values, or the compiler would merge them. */
  private static double chains(double seed) {
    DoubleVector x = DoubleVector.broadcast(SPECIES, seed);
    DoubleVector a = x.add(x), b = a.add(x), c = b.add(x), d = c.add(x), e = d.add(x);
    DoubleVector f = e.add(x), g = f.add(x), h = g.add(x), i = h.add(x), j = i.add(x);
    for (int step = 0; step < STEPS; step++) {
      a = x.fma(x, a);
      b = x.fma(x, b);
      c = x.fma(x, c);
      d = x.fma(x, d);
      e = x.fma(x, e);
      f = x.fma(x, f);
      g = x.fma(x, g);
      h = x.fma(x, h);
      i = x.fma(x, i);
      j = x.fma(x, j);
    }
    DoubleVector sum = a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j);
    return sum.reduceLanes(VectorOperators.ADD);
  }
}
