package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.Combinatorics;

/** What the integrals of one batch add to K_μλ = Σ (μν|λσ) D_νσ, the exchange with the core. */
final class CoreExchange {
  private static final int WIDTH = IntegralKernels.WIDTH;

  private final Occupied occupied;
  private final IntegralKernels kernels;
  private final int used;

  /** The function in each lane of a row: those of the first groups, then of the second. */
  private final int[] functions;

  /** D and K, with such a row for every function of the basis. */
  private final double[] density;

  private final double[] exchange;

  /** K_ac += (ab|cd) D_bd and K_bc += (ab|cd) D_ad, for {@link IntegralKernels#addProducts}. */
  private final SumsOfProducts pattern;

  CoreExchange(PairBatch batch, Occupied occupied, IntegralKernels kernels) {
    this.occupied = occupied;
    this.kernels = kernels;
    used = batch.pairs().size();
    int first = batch.pairs().get(0).first().size();
    int second = batch.pairs().get(0).second().size();
    functions = new int[(first + second) * WIDTH];
    for (int lane = 0; lane < used; lane++) {
      ShellPair pair = batch.pairs().get(lane);
      for (int f = 0; f < first + second; f++) {
        functions[f * WIDTH + lane] =
            f < first ? pair.first().functions[f] : pair.second().functions[f - first];
      }
    }
    density = new double[occupied.functions * functions.length];
    exchange = new double[density.length];
    for (int c = 0, at = 0; c < occupied.functions; c++) {
      double[] row = occupied.density[c];
      for (int function : functions) {
        density[at++] = row[function];
      }
    }
    pattern = SumsOfProducts.withRoom(first + second, 2 * first * second);
    for (int a = 0; a < first; a++) {
      pattern.begin(a);
      for (int b = 0; b < second; b++) {
        pattern.add(a, b * first + a, first + b);
      }
    }
    for (int b = 0; b < second; b++) {
      pattern.begin(first + b);
      for (int a = 0; a < first; a++) {
        pattern.add(first + b, b * first + a, a);
      }
    }
  }

  /** Counts the row of integrals (ab|cd) at {@code at}, and (ab|dc) with it. */
  void add(int c, int d, double[] integrals, int at) {
    int first = c * functions.length;
    int second = d * functions.length;
    for (int times = c == d ? 2 : 1; times > 0; times--) {
      kernels.addProducts(
          used, pattern, integrals, at, density, second, first, exchange, first, second);
    }
  }

  /** The {@link Occupied#entries} of K, with (cd|ab) counted for each (ab|cd). */
  double[] entries() {
    int row = functions.length;
    int active = occupied.active;
    double[] entries = new double[occupied.pairs() + 1];
    double[] half = new double[row];
    IntegralKernels.Combination rows = new IntegralKernels.Combination(occupied.functions);
    for (int q = 0; q < active; q++) {
      rows.clear();
      for (int c = 0; c < occupied.functions; c++) {
        rows.add(occupied.coefficients[c][q], c * row);
      }
      Arrays.fill(half, 0);
      kernels.addRows(used, rows, exchange, row, half, 0);
      for (int p = 0; p < active; p++) {
        double sum = 0;
        for (int at = 0; at < row; at++) {
          sum += occupied.coefficients[functions[at]][p] * half[at];
        }
        entries[Combinatorics.triangle(p, q)] += p == q ? 2 * sum : sum;
      }
    }
    entries[occupied.pairs()] = 2 * Dot.of(exchange, density);
    return entries;
  }
}
