package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Takes the kets of one batch to orbitals: (ab|cd) to (ab|cs), then to (ab|rs). Only the integrals
 * of a few kets exist at a time.
 */
final class HalfTransform {
  /** The numbers in the buffer of integrals, unless one ket has more; it stays in the cache. */
  static final int BUFFER = 1 << 15;

  private final PairBatch batch;
  private final Repulsion repulsion;
  private final Occupied occupied;
  private final IntegralKernels kernels;
  private final CoreExchange exchange;
  private final int used;
  private final int row;
  private final IntegralKernels.Combination rows;

  /** Rows (ab|cd), by d and then by c, for the c of one group. */
  private final double[] integrals;

  /** The function d of each stretch of those rows. */
  private final int[] partners;

  private int stretches;

  /** Rows (ab|cs), by c and then by s. */
  private final double[] quarter;

  /** Rows (ab|rs), and the core's. */
  private final double[] half;

  /** A pair, and the number of its batch. */
  record Ket(ShellPair pair, int batch) {}

  HalfTransform(
      PairBatch batch,
      Repulsion repulsion,
      Occupied occupied,
      IntegralKernels kernels,
      int largestGroup) {
    this.batch = batch;
    this.repulsion = repulsion;
    this.occupied = occupied;
    this.kernels = kernels;
    exchange = new CoreExchange(batch, occupied, kernels);
    used = batch.pairs().size();
    row = batch.row();
    rows = new IntegralKernels.Combination(2 * largestGroup * occupied.functions);
    int stretch = largestGroup * row;
    integrals =
        new double
            [stretch * Math.max(largestGroup, Math.min(occupied.functions, BUFFER / stretch))];
    partners = new int[occupied.functions];
    quarter = new double[largestGroup * occupied.active * row];
    half = new double[Memory.doubles((occupied.pairs() + 1.0) * row, "transforming the integrals")];
  }

  /**
   * Adds those of the kets, which share their first group, that are not in an earlier batch than
   * this one, {@code number}. Within the batch each integral arises twice, and counts half.
   */
  void addKets(List<Ket> kets, int number) {
    ShellGroup group = kets.get(0).pair.first();
    boolean any = false;
    for (Ket ket : kets) {
      ShellPair pair = ket.pair;
      if (ket.batch < number || !repulsion.isSignificant(pair.bound())) {
        continue;
      }
      any = true;
      if ((stretches + pair.second().size()) * group.size() * row > integrals.length) {
        transformSecond(group);
      }
      int at = stretches * group.size() * row;
      double factor = ket.batch == number ? 0.5 : 1;
      repulsion.compute(pair.type(), pair.pattern(), pair.primitives(), factor, integrals, at);
      for (int d : pair.second().functions) {
        partners[stretches++] = d;
        for (int c = 0; c < group.size() && occupied.core > 0; c++, at += row) {
          exchange.add(group.functions[c], d, integrals, at);
        }
      }
    }
    if (any) {
      transformSecond(group);
      transformFirst(group);
    }
  }

  private void transformSecond(ShellGroup group) {
    int size = group.size();
    for (int c = 0; c < size; c++) {
      for (int s = 0; s < occupied.active; s++) {
        rows.clear();
        for (int n = 0; n < stretches; n++) {
          rows.add(occupied.coefficients[partners[n]][s], (n * size + c) * row);
        }
        addRows(integrals, quarter, c * occupied.active + s);
      }
      rows.clear();
      for (int n = 0; n < stretches; n++) {
        rows.add(2 * occupied.density[group.functions[c]][partners[n]], (n * size + c) * row);
      }
      addRows(integrals, half, occupied.pairs());
    }
    stretches = 0;
  }

  private void transformFirst(ShellGroup group) {
    int active = occupied.active;
    for (int r = 0, rs = 0; r < active; r++) {
      for (int s = 0; s <= r; s++, rs++) {
        rows.clear();
        for (int c = 0; c < group.size(); c++) {
          double[] coefficients = occupied.coefficients[group.functions[c]];
          rows.add(coefficients[r], (c * active + s) * row);
          rows.add(coefficients[s], (c * active + r) * row);
        }
        addRows(quarter, half, rs);
      }
    }
    Arrays.fill(quarter, 0, group.size() * active * row, 0);
  }

  private void addRows(double[] source, double[] sums, int sumRow) {
    if (rows.size > 0) {
      kernels.addRows(used, rows, source, row, sums, sumRow * row);
    }
  }

  /**
   * Puts (ab|rs) in matrix rs, at elements that no other batch touches, and returns this batch's
   * share of the exchange with the core.
   */
  double[] finish(SymmetricMatrix[] matrices) {
    for (int rs = 0; rs < matrices.length; rs++) {
      batch.addTo(matrices[rs], half, rs * row);
    }
    return exchange.entries();
  }
}
