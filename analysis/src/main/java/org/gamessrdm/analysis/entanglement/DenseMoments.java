package org.gamessrdm.analysis.entanglement;

import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.StringTable;

/**
 * Takes the vector to the natural orbitals in the complete space, where the moments are plain sums
 * over determinants.
 */
record DenseMoments(int orbitals, Workers workers) {
  private static final int ENTRY = ExcitationLists.ENTRY;

  private record Strings(StringTable table, ExcitationLists lists) {
    static Strings complete(int orbitals, int electrons) {
      StringTable table = StringTable.complete(orbitals, electrons);
      int[] place = IntStream.range(0, orbitals).toArray();
      return new Strings(table, new ExcitationLists.Finder(table, place).downwards());
    }

    /** Where the excitations q → p ≤ q of one phase begin in the lists' entries, or end. */
    int bound(int q, int p, boolean negative, int end) {
      int first = lists.listsOf(q, p);
      return first < 0 ? 0 : lists.start()[first + (negative ? 1 : 0) + end];
    }
  }

  static CostEstimate cost(int orbitals, int alpha, int beta) {
    double alphas = Combinatorics.binomial(orbitals, alpha);
    double betas = Combinatorics.binomial(orbitals, beta);
    double excitations =
        alphas * alpha * (orbitals - alpha + 1) + betas * beta * (orbitals - beta + 1);
    double each = alpha * (orbitals - alpha + 1.0) + beta * (orbitals - beta + 1.0);
    return new CostEstimate(
        Rates.UNTILED * alphas * betas * each + Rates.GROUPING * excitations,
        8
            * (alphas * betas
                + 2 * excitations
                + OrbitalRotation.SLAB * HigherMoments.SHARES * (alphas + betas)));
  }

  /**
   * The moments of the α pairs and of the β pairs. Row i of {@code natural} is natural orbital i.
   */
  static List<HigherMoments> of(CiVector vector, double[][] natural, Workers workers) {
    int m = natural.length;
    Strings alpha = Strings.complete(m, vector.alpha().electrons());
    Strings beta =
        vector.beta().electrons() == vector.alpha().electrons()
            ? alpha
            : Strings.complete(m, vector.beta().electrons());
    double[] data =
        OrbitalRotation.of(m, Matrix.of(m, m, (old, i) -> natural[i][old]).toArray())
            .asMatrix(vector, alpha.table, beta.table, workers.atMost(HigherMoments.SHARES));
    MatrixView matrix = MatrixView.of(data, alpha.table.size(), beta.table.size());
    DenseMoments dense = new DenseMoments(m, workers);
    double scale = 1 / vector.weight();
    return List.of(
        dense.moments(matrix, alpha, beta, scale),
        dense.moments(matrix.transposed(), beta, alpha, scale));
  }

  private HigherMoments moments(MatrixView matrix, Strings rows, Strings columns, double scale) {
    List<HigherMoments> shares =
        workers.map(
            HigherMoments.SHARES,
            share -> {
              HigherMoments moments = HigherMoments.zero(orbitals);
              double[] line = new double[matrix.columns()];
              int end = (int) ((share + 1L) * matrix.rows() / HigherMoments.SHARES);
              for (int row = (int) ((long) share * matrix.rows() / HigherMoments.SHARES);
                  row < end;
                  row++) {
                for (int n = 0; n < line.length; n++) {
                  line[n] = matrix.get(row, n);
                }
                addRow(line, rows.table.occupied(row), columns, moments);
              }
              return moments;
            });
    return HigherMoments.sum(orbitals, shares, scale);
  }

  private void addRow(double[] line, int[] occupied, Strings columns, HigherMoments moments) {
    double[] filled = new double[orbitals];
    double[] sums = new double[2];
    for (int e = 0; e < occupied.length; e++) {
      int j = occupied[e];
      sum(line, columns, j, j, false, sums);
      filled[j] = sums[1];
      for (int f = 0; f < e; f++) {
        int i = occupied[f];
        int pair = DensityMatrices.sameSpinPair(i, j);
        moments.first()[pair] += filled[i];
        moments.second()[pair] += filled[j];
        moments.both()[pair] += filled[j];
        for (int phase = 1; phase >= -1; phase -= 2) {
          sum(line, columns, j, i, phase < 0, sums);
          moments.hopping()[pair] += phase * sums[0];
          moments.both()[pair] -= sums[1];
        }
      }
    }
  }

  /** Over the excitations j → i of one phase: Σ c(before) c(after), and Σ c(before)². */
  private static void sum(
      double[] line, Strings columns, int j, int i, boolean negative, double[] sums) {
    int[] places = columns.lists.entries();
    double products = 0;
    double squares = 0;
    int end = columns.bound(j, i, negative, 1);
    for (int at = columns.bound(j, i, negative, 0); at < end; at += ENTRY) {
      double before = line[places[at]];
      products += before * line[places[at + 1]];
      squares += before * before;
    }
    sums[0] = products;
    sums[1] = squares;
  }
}
