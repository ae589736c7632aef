package org.gamessrdm.analysis.contraction;

import java.util.List;
import java.util.Optional;
import org.gamessrdm.analysis.contraction.PairProducts.Expectation;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DensityMatrices.Blocks;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;

/** Contracts a pure state to its density matrices. */
public final class Contraction {
  private static final String STEP = "contracting";

  /** Fewer determinants than this are done before a second thread would have started. */
  private static final int THREADED_FROM = 2000;

  private Contraction() {}

  /** How many orbitals the vector occupies at all. Memory grows with the fourth power of this. */
  public static int occupiedOrbitals(CiVector vector) {
    return Support.of(vector).size();
  }

  /** The most orbitals that {@link DensityMatrices#smallest} will be stored over. */
  public static int storedOrbitals(CiVector vector) {
    return CompactState.size(vector);
  }

  /** The bytes that the density matrices over so many occupied orbitals take. */
  public static double bytes(int orbitals) {
    return 8
        * (SymmetricMatrix.length((double) orbitals * orbitals)
            + 2 * SymmetricMatrix.length(DensityMatrices.sameSpinPairs(orbitals)));
  }

  /**
   * The density matrices of the renormalised vector.
   *
   * @throws IllegalArgumentException if the vector cannot be normalised
   */
  public static DensityMatrices of(CiVector vector, Workers workers, Progress progress) {
    CompactState compact = vector.weight() > 0 ? CompactState.of(vector).orElse(null) : null;
    if (compact == null) {
      return plain(vector, workers, progress);
    }
    return new DensityMatrices(
        new DensityMatrices.Compact(
            compact.vector(),
            plain(compact.vector(), workers, progress),
            compact.orbitals(),
            compact.internal()),
        Support.of(vector).orbitals(),
        () -> plain(vector, workers, Progress.NONE).blocks());
  }

  /**
   * The block of a higher density matrix that has so many α and β electrons, over the vector's
   * {@link Support}. A row's number is that of its α orbitals plus a multiple of that of its β
   * orbitals. Empty unless the vector is well filled and one spin has at most one of the electrons.
   */
  public static Optional<SymmetricMatrix> denseBlock(
      CiVector vector, int alpha, int beta, Workers workers) {
    Support support = Support.of(vector);
    int m = support.size();
    if (alpha == 1 && beta > 1) {
      int sets = (int) Combinatorics.binomial(m, beta);
      return denseBlock(vector.spinFlipped(), /* alpha= */ beta, /* beta= */ alpha, workers)
          .map(
              block ->
                  SymmetricMatrix.of(
                      block.order(),
                      (i, k) -> block.get(i % m * sets + i / m, k % m * sets + k / m)));
    }
    Planner planner = new Planner(vector, support, workers.threads(), Planner.Route.CHEAPEST);
    Optional<BlockSum> sum =
        alpha == 0 || beta == 0
            ? planner.denseSameSpin(beta == 0, alpha + beta)
            : beta == 1 ? planner.denseOppositeSpin(alpha, false) : Optional.empty();
    return sum.map(terms -> terms.evaluate(1 / vector.weight(), workers, done -> {}));
  }

  /** The 1-RDM of the renormalised vector, in memory that grows only as the orbitals' square. */
  public static DensityMatrices oneRdm(CiVector vector, Workers workers) {
    TransitionDensity own = TransitionDensity.between(vector, vector, workers);
    int[] support = Support.of(vector).orbitals();
    int m = vector.orbitals();
    return DensityMatrices.withoutPairs(
        vector, support, (i, k) -> own.alpha()[i * m + k], (i, k) -> own.beta()[i * m + k]);
  }

  /**
   * The expectation value of a two-electron operator, without the 2-RDM. The operator's blocks are
   * numbered as those of the 2-RDM over the vector's {@link Support}.
   */
  public static double expectation(
      CiVector vector,
      SymmetricMatrix.Entries sameSpin,
      SymmetricMatrix.Entries oppositeSpin,
      Workers workers) {
    Support support = Support.of(vector);
    int order = support.size() * support.size();
    List<Double> blocks =
        workers.map(
            3,
            block -> {
              Expectation sum = new Expectation(order, block == 0 ? oppositeSpin : sameSpin);
              if (block == 0) {
                var terms = new SparseOppositeSpin(vector.spinFlipped(), support);
                return sum.over(terms.terms(), terms.adderTo(sum));
              }
              SparseSameSpin terms =
                  new SparseSameSpin(block == 1 ? vector : vector.spinFlipped(), support);
              return sum.over(terms.terms(), terms.adderTo(sum));
            });
    return (blocks.get(0) + blocks.get(1) + blocks.get(2)) / vector.weight();
  }

  private static DensityMatrices plain(CiVector vector, Workers workers, Progress progress) {
    return of(vector, threadsFor(vector, workers), progress, Planner.Route.CHEAPEST);
  }

  /** The threads that a pass over this vector repays. */
  public static Workers threadsFor(CiVector vector, Workers workers) {
    return vector.size() < THREADED_FROM ? new Workers(1) : workers;
  }

  static DensityMatrices of(
      CiVector vector, Workers workers, Progress progress, Planner.Route route) {
    double weight = vector.weight();
    double scale = 1 / weight;
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException(
          "a CI vector of weight " + weight + " cannot be normalised");
    }
    Support support = Support.of(vector);
    int m = support.size();
    Memory.require(bytes(m), "the 2-RDM over " + m + " orbitals");
    int alpha = vector.alpha().electrons();
    int beta = vector.beta().electrons();
    Blocks blocks;
    if (alpha + beta < 2) {
      blocks = withoutPairs(vector, support, scale);
    } else {
      Planner planner = new Planner(vector, support, workers.threads(), route);
      boolean halved = SpinExchange.holdsFor(vector, weight);
      SymmetricMatrix alphaAlpha =
          planner.sameSpin(true).evaluate(scale, workers, done -> progress.report(STEP, done / 4));
      SymmetricMatrix betaBeta =
          halved
              ? new SymmetricMatrix(alphaAlpha.order(), alphaAlpha.packed().clone())
              : planner
                  .sameSpin(false)
                  .evaluate(scale, workers, done -> progress.report(STEP, (1 + done) / 4));
      SymmetricMatrix alphaBeta =
          planner
              .oppositeSpin(halved)
              .evaluate(scale, workers, done -> progress.report(STEP, (1 + done) / 2));
      blocks = Blocks.ofPairs(m, alpha + beta, alphaAlpha, betaBeta, alphaBeta);
    }
    progress.report(STEP, 1);
    return new DensityMatrices(vector.orbitals(), alpha, beta, support.orbitals(), blocks);
  }

  /** One electron or none: the 1-RDM is the vector's outer product with itself. */
  private static Blocks withoutPairs(CiVector vector, Support support, double scale) {
    int m = support.size();
    boolean isAlpha = vector.alpha().electrons() == 1;
    double[] amplitudes = new double[m];
    vector.forEach(
        (a, b, coefficient) -> {
          for (int orbital : isAlpha ? vector.alpha().occupied(a) : vector.beta().occupied(b)) {
            amplitudes[support.place()[orbital]] = coefficient;
          }
        });
    SymmetricMatrix filled = SymmetricMatrix.of(m, (i, k) -> scale * amplitudes[i] * amplitudes[k]);
    SymmetricMatrix empty = SymmetricMatrix.zero(m);
    SymmetricMatrix noPairs = SymmetricMatrix.zero(DensityMatrices.sameSpinPairs(m));
    return new Blocks(
        isAlpha ? filled : empty,
        isAlpha ? empty : filled,
        noPairs,
        noPairs,
        SymmetricMatrix.zero(m * m));
  }
}
