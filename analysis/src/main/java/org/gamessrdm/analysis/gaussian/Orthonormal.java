package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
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
    double[] given = Arrays.copyOf(set.coefficients(), count * functions);
    Kernels kernels = Kernels.forWork(6.0 * count * functions * functions);
    Projection projection = new Projection(kernels, functions, count);
    MatrixProducts products = new MatrixProducts(kernels);
    MatrixView current = MatrixView.of(given, count, functions);
    double before = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] metric = projection.apply(overlap, current);
      double deviation = 0;
      double largestSum = 0;
      for (int p = 0; p < count; p++) {
        double sum = 0;
        for (int q = 0; q < count; q++) {
          deviation = Math.max(deviation, Math.abs(metric[p * count + q] - (p == q ? 1 : 0)));
          sum += Math.abs(metric[p * count + q]);
        }
        largestSum = Math.max(largestSum, sum);
      }
      before = step == 0 ? deviation : before;
      // The steps need eigenvalues below 3, and scaling C does not change where they lead.
      double shrink = step == 0 && largestSum > 2 ? 1 / largestSum : 1;
      for (int at = 0; at < metric.length; at++) {
        metric[at] =
            Math.sqrt(shrink) * ((at % (count + 1) == 0 ? 3 : 0) - shrink * metric[at]) / 2;
      }
      MatrixView next = MatrixView.of(new double[given.length], count, functions);
      products.multiply(MatrixView.of(metric, count, count), current, next);
      if (deviation < LAST_STEP) {
        return new Orthonormal(with(set, count, next.data()), before);
      }
      current = next;
    }
    return new Orthonormal(with(set, count, given), Double.POSITIVE_INFINITY);
  }

  /**
   * The first {@code count} orbitals of a set, made orthonormal by Gram and Schmidt, as GAMESS
   * treats the orbitals of its input: each loses only its share of those before it.
   */
  public static Orthonormal inOrder(OrbitalSet set, int count, SymmetricMatrix overlap) {
    int functions = set.functions();
    SymmetricMatrix metric = OneElectron.toOrbitals(overlap, set, 0, count);
    double[] rows = Arrays.copyOf(set.coefficients(), count * functions);
    // CᵀSC = L Lᵀ, and the orbitals are L⁻¹ Cᵀ.
    double[] lower = new double[count * count];
    double deviation = 0;
    for (int p = 0; p < count; p++) {
      for (int q = 0; q <= p; q++) {
        deviation = Math.max(deviation, Math.abs(metric.get(p, q) - (p == q ? 1 : 0)));
        double rest = metric.get(p, q) - Dot.of(lower, p * count, lower, q * count, q);
        if (p == q && !(rest > DEPENDENT * metric.get(p, p))) {
          return new Orthonormal(
              with(set, count, Arrays.copyOf(set.coefficients(), rows.length)),
              Double.POSITIVE_INFINITY);
        }
        double factor = p == q ? Math.sqrt(rest) : rest / lower[q * count + q];
        lower[p * count + q] = factor;
        for (int at = p * functions, other = q * functions;
            at < (p + 1) * functions;
            at++, other++) {
          rows[at] = p == q ? rows[at] / factor : rows[at] - factor * rows[other];
        }
      }
    }
    return new Orthonormal(with(set, count, rows), deviation);
  }

  private static OrbitalSet with(OrbitalSet set, int count, double[] coefficients) {
    List<String> irreps = set.irreps().subList(0, Math.min(count, set.irreps().size()));
    return new OrbitalSet(
        set.source(), set.kind(), set.functions(), coefficients, List.copyOf(irreps));
  }
}
