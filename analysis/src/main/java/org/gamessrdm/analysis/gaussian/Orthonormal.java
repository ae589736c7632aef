package org.gamessrdm.analysis.gaussian;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Orbitals made orthonormal with the least change, as Löwdin's C (CᵀSC)^(−1/2).
 *
 * @param deviation the largest element of |CᵀSC − 1| before. Infinite if the orbitals are linearly
 *     dependent or not numbers; they are then left as they were
 */
public record Orthonormal(OrbitalSet orbitals, double deviation) {
  /** Enough for an eigenvalue of CᵀSC down to 1e-10; printed orbitals take two. */
  private static final int MOST_STEPS = 35;

  /** A step squares the deviation, so one from here ends in round-off. */
  private static final double LAST_STEP = 1e-8;

  /** An orbital that keeps less of its squared norm is a combination of those before it. */
  private static final double DEPENDENT = 1e-10;

  /** The first {@code count} orbitals of a set, by Newton's steps C ← C (3 − CᵀSC) / 2. */
  public static Orthonormal of(OrbitalSet set, int count, SymmetricMatrix overlap) {
    int functions = set.functions();
    if (functions != overlap.order() || count > set.count()) {
      throw new IllegalArgumentException(
          "expected %s orbitals over %s functions, found %s over %s"
              .formatted(count, overlap.order(), set.count(), functions));
    }
    Matrix s = Matrix.of(overlap);
    Matrix given = Matrix.of(set, 0, count);
    Matrix metric = s.overlaps(given, given);
    double before = deviation(metric);
    // The steps need eigenvalues below 3, and scaling C does not change where they lead.
    double bound = NormOps_DDRM.inducedPInf(DMatrixRMaj.wrap(count, count, metric.toArray()));
    Matrix current = given.scaleRows(p -> bound > 2 ? 1 / Math.sqrt(bound) : 1);
    metric = metric.scaleRows(p -> bound > 2 ? 1 / bound : 1);
    for (int step = 0; step < MOST_STEPS; step++) {
      current = Matrix.identity(count).scaleRows(p -> 1.5).plus(-0.5, metric).times(current);
      if (deviation(metric) < LAST_STEP) {
        return of(set, current, before);
      }
      metric = s.overlaps(current, current);
    }
    return of(set, given, Double.POSITIVE_INFINITY);
  }

  private static Orthonormal of(OrbitalSet set, Matrix rows, double deviation) {
    List<String> irreps = set.irreps().stream().limit(rows.rows()).toList();
    return new Orthonormal(
        new OrbitalSet(set.source(), set.kind(), set.functions(), rows.toArray(), irreps),
        deviation);
  }

  /**
   * The first {@code count} orbitals of a set, made orthonormal by Gram and Schmidt, as GAMESS
   * treats the orbitals of its input: each loses only its share of those before it.
   */
  public static Orthonormal inOrder(OrbitalSet set, int count, SymmetricMatrix overlap) {
    Matrix given = Matrix.of(set, 0, count);
    Matrix metric = Matrix.of(overlap).overlaps(given, given);
    // CᵀSC = L Lᵀ, and the orbitals are L⁻¹ Cᵀ.
    DMatrixRMaj lower = DMatrixRMaj.wrap(count, count, metric.toArray());
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(lower)
        || !IntStream.range(0, count)
            .allMatch(p -> Math.pow(lower.get(p, p), 2) > DEPENDENT * metric.get(p, p))) {
      return of(set, given, Double.POSITIVE_INFINITY);
    }
    TriangularSolver_DDRM.invertLower(lower.data, count);
    return of(set, Matrix.of(count, count, lower.data).times(given), deviation(metric));
  }

  private static double deviation(Matrix metric) {
    return metric.plus(-1, Matrix.identity(metric.rows())).largest();
  }
}
