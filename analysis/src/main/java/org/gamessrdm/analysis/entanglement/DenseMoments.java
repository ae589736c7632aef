package org.gamessrdm.analysis.entanglement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/**
 * Takes the vector to the natural orbitals in the complete space, where the moments are plain sums
 * over determinants. A rotation of orbitals p and q rotates c(K+p) and ±c(K+q) by the same angle,
 * and leaves the strings with both or neither as they are.
 */
final class DenseMoments {
  private static final int ENTRY = ExcitationLists.ENTRY;

  /** The other spin's strings that are rotated at once, in the cache. */
  private static final int WIDTH = 64;

  /** Orbital p becomes cos·p + sin·q, and q becomes cos·q − sin·p, with p &lt; q. */
  private record Rotation(int p, int q, double cos, double sin) {}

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

  private final int orbitals;
  private final Workers workers;
  private final List<Rotation> rotations = new ArrayList<>();

  /** The rotations give the natural orbitals but for these signs. */
  private final double[] signs;

  private DenseMoments(double[][] natural, Workers workers) {
    this.workers = workers;
    orbitals = natural.length;
    signs = new double[orbitals];
    double[][] rest = new double[orbitals][];
    for (int i = 0; i < orbitals; i++) {
      rest[i] = natural[i].clone();
    }
    for (int p = 0; p < orbitals; p++) {
      for (int q = p + 1; q < orbitals; q++) {
        if (rest[p][q] != 0) {
          double length = Math.hypot(rest[p][p], rest[p][q]);
          Rotation rotation = new Rotation(p, q, rest[p][p] / length, rest[p][q] / length);
          rotations.add(rotation);
          for (double[] row : rest) {
            double was = row[p];
            row[p] = rotation.cos * was + rotation.sin * row[q];
            row[q] = rotation.cos * row[q] - rotation.sin * was;
          }
        }
      }
      signs[p] = Math.signum(rest[p][p]);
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
        8 * (alphas * betas + excitations + WIDTH * HigherMoments.SHARES * (alphas + betas)));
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
    int[] rows = alpha.table.placesOf(vector.alpha());
    int[] columns = beta.table.placesOf(vector.beta());
    int width = beta.table.size();
    double[] data =
        new double[Memory.doubles((double) alpha.table.size() * width, "the mutual information")];
    vector.forEach((a, b, c) -> data[rows[a] * width + columns[b]] = c);
    MatrixView matrix = MatrixView.of(data, alpha.table.size(), width);
    DenseMoments dense = new DenseMoments(natural, workers);
    dense.rotate(matrix, alpha);
    dense.rotate(matrix.transposed(), beta);
    double scale = 1 / vector.weight();
    return List.of(
        dense.moments(matrix, alpha, beta, scale),
        dense.moments(matrix.transposed(), beta, alpha, scale));
  }

  private void rotate(MatrixView matrix, Strings rows) {
    workers.forEach(
        HigherMoments.SHARES,
        share -> {
          double[][] slab = new double[0][];
          for (int first = share * WIDTH;
              first < matrix.columns();
              first += HigherMoments.SHARES * WIDTH) {
            int width = Math.min(WIDTH, matrix.columns() - first);
            if (slab.length == 0 || slab[0].length != width) {
              slab = new double[matrix.rows()][width];
            }
            copy(matrix, first, slab, true);
            for (Rotation rotation : rotations) {
              rotate(slab, rows, rotation, false);
              rotate(slab, rows, rotation, true);
            }
            copy(matrix, first, slab, false);
          }
        });
  }

  private static void copy(MatrixView matrix, int first, double[][] slab, boolean in) {
    double[] data = matrix.data();
    int step = matrix.columnStep();
    for (int row = 0; row < slab.length; row++) {
      double[] line = slab[row];
      for (int n = 0, at = matrix.index(row, first); n < line.length; n++, at += step) {
        if (in) {
          line[n] = data[at];
        } else {
          data[at] = line[n];
        }
      }
    }
  }

  private static void rotate(double[][] slab, Strings rows, Rotation rotation, boolean negative) {
    int[] places = rows.lists.entries();
    double sin = negative ? -rotation.sin : rotation.sin;
    int end = rows.bound(rotation.q, rotation.p, negative, 1);
    for (int at = rows.bound(rotation.q, rotation.p, negative, 0); at < end; at += ENTRY) {
      rotate(slab[places[at + 1]], slab[places[at]], rotation.cos, sin);
    }
  }

  private static void rotate(double[] withP, double[] withQ, double cos, double sin) {
    for (int n = 0; n < withP.length; n++) {
      double p = withP[n];
      double q = withQ[n];
      withP[n] = cos * p + sin * q;
      withQ[n] = cos * q - sin * p;
    }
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
          moments.hopping()[pair] += phase * signs[i] * signs[j] * sums[0];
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
