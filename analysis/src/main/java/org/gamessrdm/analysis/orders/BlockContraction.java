package org.gamessrdm.analysis.orders;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.contraction.Support;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * One spin block of the q-electron density matrix, before normalising: Eq. 11 for a pure state,
 * Γ(A,B; A′,B′) = Σ ± c(K+A, L+B) c(K+A′, L+B′) over the determinants (K,L) of p − q electrons.
 *
 * <p>For one K the amplitudes are a matrix with a column for each L, and its Gram matrix is the
 * share of K. That is a matrix product if it is well filled, and a sum over entries if not.
 */
final class BlockContraction {
  /** How many operations of a matrix product take the time of one scattered addition. */
  private static final double SCATTERED = 12;

  /** What sorting one amplitude into its column costs, in operations. */
  private static final double GATHERING = 30;

  /** The columns that are multiplied at once. */
  static final int PANEL = 1024;

  private final CiVector vector;
  private final Annihilations outer;
  private final Annihilations inner;
  private final int outerStep;
  private final int innerStep;
  private final MatrixProducts products;
  private final SymmetricMatrix sum;
  private final Numbering rows;
  private final Numbering columns;
  private final int[] ends;
  private int[] entryRow = new int[0];
  private double[] entryValue = new double[0];
  private double[] panel = new double[0];
  private double[] gram = new double[0];

  /** Numbers what one K touches, in the order met. */
  private static final class Numbering {
    final int[] local;
    final int[] global;
    int size;

    Numbering(int range) {
      local = new int[range];
      global = new int[range];
    }

    int of(int index) {
      if (local[index] >= size || global[local[index]] != index) {
        local[index] = size;
        global[size++] = index;
      }
      return local[index];
    }
  }

  /** Prepares one block. If the vector is {@code swapped}, its rows are its β strings. */
  BlockContraction(
      CiVector vector, boolean swapped, Support support, SpinSector block, Kernels kernels) {
    this.vector = vector;
    outer =
        Annihilations.of(vector.alpha(), support.place(), swapped ? block.beta() : block.alpha());
    inner =
        Annihilations.of(vector.beta(), support.place(), swapped ? block.alpha() : block.beta());
    int alphaRows = (int) Combinatorics.binomial(support.size(), block.alpha());
    outerStep = swapped ? alphaRows : 1;
    innerStep = swapped ? 1 : alphaRows;
    products = new MatrixProducts(kernels);
    sum = SymmetricMatrix.zero((int) block.rows(support.size()));
    rows = new Numbering(sum.order());
    columns = new Numbering(inner.groups());
    ends = new int[inner.groups() + 1];
  }

  /**
   * The operations that contracting one block takes. Short vectors cluster, so a determinant has
   * more than its share of partners.
   */
  static double operations(ActiveSpace space, double determinants, SpinSector block) {
    int m = space.orbitals();
    double partners =
        block.trace(m - space.alpha() + block.alpha(), m - space.beta() + block.beta())
            * Math.sqrt(Math.min(1, determinants / space.determinants()));
    return determinants * block.trace(space.alpha(), space.beta()) * (GATHERING + partners);
  }

  /** The block of the vector times {@code scale}; {@code done} hears of each share of the work. */
  SymmetricMatrix evaluate(double scale, DoubleConsumer done) {
    for (int k = 0; k < outer.groups(); k++) {
      double pairs = gather(k, scale);
      if (SCATTERED * pairs > (double) rows.size * rows.size * (columns.size + SCATTERED)) {
        multiply();
      } else {
        scatter();
      }
      done.accept(1.0 / outer.groups());
    }
    return sum;
  }

  /** Lists the entries of one K by column, and gives the sum of the columns' squared lengths. */
  private double gather(int k, double scale) {
    Arrays.fill(ends, 0, columns.size + 1, 0);
    rows.size = 0;
    columns.size = 0;
    visit(k, 0, false);
    double pairs = 0;
    double entries = 0;
    for (int column = 1; column <= columns.size; column++) {
      pairs += (double) ends[column] * ends[column];
      entries += ends[column];
      ends[column] += ends[column - 1];
    }
    if (entries > entryRow.length) {
      entryRow = new int[Memory.doubles(1.25 * entries, "the amplitudes of one string")];
      entryValue = new double[entryRow.length];
    }
    visit(k, scale, true);
    return pairs;
  }

  /** Counts the entries of each column, or stores them and so moves its start to its end. */
  private void visit(int k, double scale, boolean store) {
    int ways = inner.ways();
    for (int n = outer.start(k); n < outer.start(k + 1); n++) {
      int string = outer.tag(n);
      int row = outer.label(n) * outerStep;
      for (int at = vector.rowStart()[string]; at < vector.rowStart()[string + 1]; at++) {
        if (vector.coefficients()[at] == 0) {
          continue;
        }
        double value = scale * outer.sign(n) * vector.coefficients()[at];
        int first = vector.betaIndex()[at] * ways;
        for (int way = first; way < first + ways; way++) {
          int column = columns.of(inner.groupOfWay(way));
          if (store) {
            entryRow[ends[column]] = rows.of(row + inner.labelOfWay(way) * innerStep);
            entryValue[ends[column]++] = value * inner.signOfWay(way);
          } else {
            ends[column + 1]++;
          }
        }
      }
    }
  }

  private void scatter() {
    double[] packed = sum.packed();
    for (int column = 0, from = 0; column < columns.size; from = ends[column++]) {
      for (int i = from; i < ends[column]; i++) {
        int row = rows.global[entryRow[i]];
        for (int j = from; j <= i; j++) {
          packed[Combinatorics.triangle(row, rows.global[entryRow[j]])] +=
              entryValue[i] * entryValue[j];
        }
      }
    }
  }

  private void multiply() {
    int n = rows.size;
    if ((double) n * n > gram.length) {
      gram = new double[Memory.doubles((double) n * n, "a matrix of order " + n)];
      panel = new double[n * PANEL];
    }
    for (int first = 0, at = 0; first < columns.size; first += PANEL) {
      int width = Math.min(PANEL, columns.size - first);
      Arrays.fill(panel, 0, n * width, 0);
      for (int column = 0; column < width; column++) {
        for (; at < ends[first + column]; at++) {
          panel[entryRow[at] * width + column] = entryValue[at];
        }
      }
      products.gram(MatrixView.of(panel, n, width), MatrixView.of(gram, n, n));
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          sum.packed()[Combinatorics.triangle(rows.global[i], rows.global[j])] += gram[i * n + j];
        }
      }
    }
  }
}
