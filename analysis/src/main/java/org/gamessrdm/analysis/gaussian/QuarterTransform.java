package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Memory;

/**
 * Takes one index of all the kets of a batch to a few orbitals: (ab|cd) to (ab|ci). An instance
 * serves one thread, and one batch after another.
 */
final class QuarterTransform {
  /**
   * The kets of two runs of about so many functions are computed together, and stay in the cache.
   */
  private static final int RUN = 18;

  private final Occupied few;
  private final Occupied all;
  private final IntegralKernels kernels;
  private final IntegralKernels.Combination rows;

  /** For each function c, the rows (ab|cd) in the buffer, and the d of each. */
  private final int[][] starts;

  private final int[][] partners;
  private final int[] counts;
  private double[] integrals = {};

  /** Rows (ab|ci), by c and then by i. */
  double[] quarter = {};

  /** The row Σ (ab|pp) over all orbitals. */
  double[] coulomb = {};

  /**
   * Makes room.
   *
   * @param few its active orbitals are the i
   * @param all its core is all orbitals
   */
  QuarterTransform(Occupied few, Occupied all, IntegralKernels kernels, int largestGroup) {
    this.few = few;
    this.all = all;
    this.kernels = kernels;
    int most = 2 * (RUN + largestGroup);
    rows = new IntegralKernels.Combination(Math.max(most, few.functions));
    starts = new int[few.functions][most];
    partners = new int[few.functions][most];
    counts = new int[few.functions];
  }

  /** All pairs, gathered into tiles. */
  static List<List<ShellPair>> tiles(List<ShellGroup> groups, List<PairBatch> batches) {
    Map<ShellGroup, Integer> runs = new HashMap<>();
    int before = 0;
    for (ShellGroup group : groups) {
      runs.put(group, before / RUN);
      before += group.size();
    }
    Map<List<Integer>, List<ShellPair>> tiles = new LinkedHashMap<>();
    for (PairBatch batch : batches) {
      for (ShellPair pair : batch.pairs()) {
        tiles
            .computeIfAbsent(
                List.of(runs.getOrDefault(pair.first(), 0), runs.getOrDefault(pair.second(), 0)),
                key -> new ArrayList<>())
            .add(pair);
      }
    }
    return List.copyOf(tiles.values());
  }

  /** Sets {@link #quarter} and {@link #coulomb}; returns the batch's share of Σ (pq|pq). */
  double of(PairBatch batch, Repulsion repulsion, List<List<ShellPair>> tiles) {
    int row = batch.row();
    int used = batch.pairs().size();
    int length =
        Memory.doubles((double) few.functions * few.active * row, "transforming the integrals");
    quarter = quarter.length < length ? new double[length] : quarter;
    Arrays.fill(quarter, 0, length, 0);
    coulomb = new double[row];
    CoreExchange exchange = new CoreExchange(batch, all, kernels);
    for (List<ShellPair> tile : tiles) {
      int needed = row * tile.stream().mapToInt(pair -> pair.type().components).sum();
      integrals = integrals.length < needed ? new double[needed] : integrals;
      int at = 0;
      for (ShellPair pair : tile) {
        if (repulsion.isSignificant(pair.bound())) {
          repulsion.compute(pair.type(), pair.pattern(), pair.primitives(), 1, integrals, at);
          for (int d : pair.second().functions) {
            for (int c : pair.first().functions) {
              exchange.add(c, d, integrals, at);
              note(c, d, at);
              note(d, c, at);
              at += row;
            }
          }
        }
      }
      for (int c = 0; c < counts.length; c++) {
        if (counts[c] > 0) {
          transform(c, used, row);
        }
      }
    }
    // Every integral comes twice here, as (ab|cd) and as (cd|ab).
    return exchange.entries()[0] / 2;
  }

  private void note(int c, int d, int at) {
    starts[c][counts[c]] = at;
    partners[c][counts[c]++] = d;
  }

  private void transform(int c, int used, int row) {
    for (int i = 0; i <= few.active; i++) {
      rows.clear();
      for (int n = 0; n < counts[c]; n++) {
        int d = partners[c][n];
        rows.add(i < few.active ? few.coefficients[d][i] : all.density[c][d], starts[c][n]);
      }
      if (rows.size > 0) {
        kernels.addRows(
            used,
            rows,
            integrals,
            row,
            i < few.active ? quarter : coulomb,
            i < few.active ? (c * few.active + i) * row : 0);
      }
    }
    counts[c] = 0;
  }

  /** The row (ab|ji). */
  double[] half(PairBatch batch, int i, int j) {
    rows.clear();
    for (int c = 0; c < few.functions; c++) {
      rows.add(few.coefficients[c][j], (c * few.active + i) * batch.row());
    }
    double[] half = new double[batch.row()];
    kernels.addRows(batch.pairs().size(), rows, quarter, half.length, half, 0);
    return half;
  }
}
