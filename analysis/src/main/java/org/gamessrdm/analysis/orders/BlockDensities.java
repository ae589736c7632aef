package org.gamessrdm.analysis.orders;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.conditions.HoleMatrix;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.contraction.Support;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The spin blocks of a state's density matrices of every order up to some q, not normalised, over
 * the orbitals that it occupies. Blocks with more electrons than the state has are zero, and
 * absent.
 */
record BlockDensities(ActiveSpace occupied, Map<SpinSector, SymmetricMatrix> blocks) {
  private static final double TRACE_TOLERANCE = 1e-9;

  /** The sizes of a vector without its empty orbitals. */
  static ActiveSpace occupiedSpace(CiVector vector) {
    return new ActiveSpace(
        0,
        Math.max(1, Contraction.occupiedOrbitals(vector)),
        vector.alpha().electrons(),
        vector.beta().electrons());
  }

  static BlockDensities of(CiVector vector, int order, Workers workers, Progress progress) {
    ActiveSpace space = occupiedSpace(vector);
    Support support = Support.of(vector);
    List<SpinSector> wanted =
        SpinSector.upTo(order, space.orbitals()).stream()
            .filter(block -> block.trace(space.alpha(), space.beta()) > 0)
            .toList();
    CiVector swapped = vector.spinFlipped();
    double scale = 1 / Math.sqrt(vector.weight());
    ToDoubleFunction<SpinSector> work =
        block -> BlockContraction.operations(space, vector.size(), block);
    double total = wanted.stream().mapToDouble(work).sum();
    Kernels kernels = Kernels.forWork(total);
    DoubleAdder done = new DoubleAdder();
    String step = "contracting to order " + order;
    Map<SpinSector, SymmetricMatrix> blocks = new ConcurrentHashMap<>();
    workers.forEach(
        wanted.size(),
        n -> {
          SpinSector block = wanted.get(n);
          double share = work.applyAsDouble(block) / total;
          // The products are fullest when the outer loop takes out the more electrons.
          boolean swap = block.beta() > block.alpha();
          DoubleConsumer report =
              part -> {
                done.add(part * share);
                progress.report(step, Math.min(done.sum(), 0.999));
              };
          Optional<SymmetricMatrix> dense =
              Contraction.denseBlock(vector, block.alpha(), block.beta(), workers);
          dense.ifPresent(whole -> report.accept(1));
          SymmetricMatrix matrix =
              dense.orElseGet(
                  () ->
                      new BlockContraction(swap ? swapped : vector, swap, support, block, kernels)
                          .evaluate(scale, report));
          checkTrace(Operator.of(matrix), block, space.alpha(), space.beta());
          blocks.put(block, matrix);
        });
    progress.report(step, 1);
    return new BlockDensities(space, blocks);
  }

  /** Those blocks of the electrons or of the holes whose lowest eigenvalue need not be zero. */
  Map<SpinSector, Operator> definite(boolean holes, int order) {
    int m = occupied.orbitals();
    int up = holes ? m - occupied.alpha() : occupied.alpha();
    int down = holes ? m - occupied.beta() : occupied.beta();
    Map<SpinSector, Operator> found = new LinkedHashMap<>();
    for (SpinSector block : SpinSector.upTo(order, m)) {
      if (block.mayBeDefinite(m, up, down)) {
        Operator matrix =
            holes
                ? new HoleMatrix(m, block).of(blocks)
                : Operator.of(requireNonNull(blocks.get(block)));
        checkTrace(matrix, block, up, down);
        found.put(block, matrix);
      }
    }
    return found;
  }

  private static void checkTrace(Operator matrix, SpinSector block, int up, int down) {
    double expected = block.trace(up, down);
    double trace =
        IntStream.range(0, matrix.order()).mapToDouble(n -> matrix.entries().get(n, n)).sum();
    if (!(Math.abs(trace - expected) <= TRACE_TOLERANCE * matrix.order())) {
      throw new IllegalStateException(
          block + " should have the trace " + expected + ", and has " + trace);
    }
  }
}
