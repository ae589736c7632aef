package org.gamessrdm.analysis.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.SymmetricMatrix;

/** One spin block of the 2-RDM, as a sum of terms that can be worked out apart. */
interface BlockSum {
  /** With several shares for each thread, a slow processor does not hold up the others. */
  int SHARES_EACH = 16;

  /** The most that the sums of one thread's shares may take. */
  double BYTES_EACH = 4e6;

  /** The order of the block. */
  int order();

  int terms();

  /** Adds terms to one packed triangle, on one thread. */
  @FunctionalInterface
  interface Adder {
    void accept(int term);

    /** Adds what was held back, after the last term of a share. */
    default void finish() {}
  }

  Adder adderTo(double[] block);

  /** Makes the block of the sum of all terms. */
  default void complete(double[] block) {}

  /** What one thread works with. */
  record Part(double[] block, Adder adder) {}

  /**
   * Adds all terms and scales the sum. The terms are dealt into shares, whose sums are added in
   * order, so the bits do not depend on timing.
   */
  default SymmetricMatrix evaluate(double scale, Workers workers, DoubleConsumer progress) {
    int terms = terms();
    double bytes = 8 * SymmetricMatrix.length(order());
    double spare = (double) Runtime.getRuntime().maxMemory() / 4;
    int threads =
        (int) Math.max(1, Math.min(Math.min(workers.threads(), terms), 1 + spare / bytes));
    int each = threads == 1 ? 1 : (int) Math.min(SHARES_EACH, BYTES_EACH / bytes);
    int shares = Math.max(threads, Math.min(terms, threads * each));
    Queue<Part> idle = new ConcurrentLinkedQueue<>();
    AtomicInteger done = new AtomicInteger();
    List<double[]> sums =
        workers
            .atMost(threads)
            .map(
                shares,
                share -> {
                  Part part = idle.poll();
                  if (part == null) {
                    double[] block = SymmetricMatrix.zero(order()).packed();
                    part = new Part(block, adderTo(block));
                  }
                  for (int term = share; term < terms; term += shares) {
                    part.adder.accept(term);
                    int count = done.incrementAndGet();
                    if (count % (1 + terms / 100) == 0) {
                      progress.accept((double) count / terms);
                    }
                  }
                  part.adder.finish();
                  if (shares == threads) {
                    return part.block;
                  }
                  double[] sum = part.block.clone();
                  Arrays.fill(part.block, 0);
                  idle.add(part);
                  return sum;
                });
    double[] sum = sums.get(0);
    sums.subList(1, shares).forEach(addend -> Multiples.add(1, addend, sum));
    complete(sum);
    Multiples.scale(sum, scale, sum);
    return new SymmetricMatrix(order(), sum);
  }
}
