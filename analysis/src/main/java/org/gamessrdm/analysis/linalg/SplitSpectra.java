package org.gamessrdm.analysis.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.cost.Room;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;

/** Eigenvalues of matrices that fall apart into blocks, as spatial symmetry makes them do. */
public final class SplitSpectra {
  /** A symmetric matrix whose elements are worked out when asked for, with row ≥ column. */
  public record Operator(int order, SymmetricMatrix.Entries entries) {
    public static Operator of(SymmetricMatrix matrix) {
      return new Operator(matrix.order(), matrix::get);
    }
  }

  /**
   * Rows that couple only to each other; their eigenvalues go to {@code spectrum} from {@code at}.
   */
  private record DiagonalBlock(Operator operator, int[] rows, double[] spectrum, int at) {
    void diagonalise(Eigensolver solver) {
      int n = rows.length;
      double[] matrix = new double[Memory.doubles((double) n * n, "a matrix of order " + n)];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          matrix[i * n + j] = operator.entries().get(rows[i], rows[j]);
          matrix[j * n + i] = matrix[i * n + j];
        }
      }
      System.arraycopy(solver.values(n, matrix), 0, spectrum, at, n);
    }
  }

  /** Below so many operations, starting a thread costs more than it saves. */
  private static final double THREADED_WORK = 1e6;

  private SplitSpectra() {}

  /** The ascending eigenvalues of each operator. */
  public static List<double[]> of(List<Operator> operators, Workers workers) {
    return of(operators, workers, Room.ANY);
  }

  /** The eigenvalues, unless the blocks that the operators fall into are too large for the room. */
  public static List<double[]> of(List<Operator> operators, Workers workers, Room room) {
    List<double[]> spectra = new ArrayList<>();
    List<DiagonalBlock> blocks = new ArrayList<>();
    double work = 0;
    double elements = operators.stream().mapToDouble(op -> Math.pow(op.order(), 2)).sum();
    List<List<int[]>> sets =
        workers
            .atMost(elements < THREADED_WORK ? 1 : workers.threads())
            .map(operators.size(), n -> split(operators.get(n)));
    for (int n = 0; n < operators.size(); n++) {
      Operator operator = operators.get(n);
      double[] spectrum = new double[operator.order()];
      spectra.add(spectrum);
      int at = 0;
      for (int[] rows : sets.get(n)) {
        blocks.add(new DiagonalBlock(operator, rows, spectrum, at));
        at += rows.length;
        work += Math.pow(rows.length, 3);
      }
    }
    blocks.sort((a, b) -> b.rows().length - a.rows().length);
    double largest = blocks.isEmpty() ? 0 : blocks.get(0).rows().length;
    int threads = work < THREADED_WORK ? 1 : workers.threads();
    double each = 8 * largest * largest;
    Memory.require(room.heldBytes() + each, "diagonalising a block of order " + (int) largest);
    Eigensolver solver = Eigensolver.forOrder((int) Math.cbrt(work));
    room.budget()
        .accept(4 * work / 3 * (solver instanceof EjmlEigensolver ? Rates.UNTILED : Rates.LAPACK));
    // The operators' own storage is at least as large as two of the largest blocks.
    while (threads > 1 && !Memory.fits(Math.max(room.heldBytes(), 2 * each) + threads * each)) {
      threads--;
    }

    workers.atMost(threads).forEach(blocks.size(), n -> blocks.get(n).diagonalise(solver));
    spectra.forEach(Arrays::sort);
    return spectra;
  }

  /**
   * The connected sets of rows, each ascending. Elements count as zero when all of them together
   * could not move an eigenvalue by one rounding of the largest diagonal element.
   */
  static List<int[]> split(Operator operator) {
    int order = operator.order();
    double scale = 0;
    for (int i = 0; i < order; i++) {
      scale = Math.max(scale, Math.abs(operator.entries().get(i, i)));
    }
    double negligible = Math.ulp(scale) / order;
    int[] waiting = new int[order];
    Arrays.setAll(waiting, i -> i);
    int[] reached = new int[order];
    List<int[]> sets = new ArrayList<>();
    for (int left = order; left > 0; ) {
      reached[0] = waiting[--left];
      int size = 1;
      for (int n = 0; n < size; n++) {
        int row = reached[n];
        int kept = 0;
        for (int w = 0; w < left; w++) {
          int other = waiting[w];
          if (Math.abs(operator.entries().get(Math.max(row, other), Math.min(row, other)))
              <= negligible) {
            waiting[kept++] = other;
          } else {
            reached[size++] = other;
          }
        }
        left = kept;
      }
      int[] rows = Arrays.copyOf(reached, size);
      Arrays.sort(rows);
      sets.add(rows);
    }
    return sets;
  }
}
