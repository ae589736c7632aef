package org.gamessrdm.analysis.contraction;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The αα or ββ block of a well-filled vector. For each (N−2)-electron string K it is the Gram
 * matrix of the rows c(K+i+j, ·). A term is a slab of the other spin's strings, narrow enough to
 * stay in the cache.
 *
 * @param annihilations the strings of this spin less two electrons, or more for a block of a higher
 *     order
 */
record DenseSameSpin(CiVector vector, boolean isAlpha, Annihilations annihilations, int threads)
    implements BlockSum {
  private static final int MAX_WIDTH = 512;
  private static final int MIN_WIDTH = 64;

  /** This block's usual share of the operations of all three, which decide on the kernels. */
  private static final double SHARE_OF_WORK = 1.0 / 6;

  @Override
  public int order() {
    return annihilations.labels();
  }

  private int strings() {
    return (isAlpha ? vector.alpha() : vector.beta()).size();
  }

  private int spectators() {
    return (isAlpha ? vector.beta() : vector.alpha()).size();
  }

  @Override
  public int terms() {
    int fewest = Tiles.count(spectators(), MAX_WIDTH);
    return Math.min(Tiles.count(fewest, threads) * threads, Tiles.count(spectators(), MIN_WIDTH));
  }

  private int width() {
    return Tiles.count(spectators(), terms());
  }

  /** An odd number of cache lines, so that the rows do not compete for the same cache sets. */
  private int stride() {
    return 8 * (Tiles.count(width(), 8) | 1);
  }

  double workspaceBytes() {
    return 8.0 * strings() * stride() * Math.min(threads, terms());
  }

  double operations() {
    double tiles = 0;
    for (int g = 0; g < annihilations.groups(); g++) {
      tiles += SymmetricMatrix.length(Tiles.count(annihilations.size(g), Kernels.DOTS));
    }
    return 2 * tiles * Kernels.DOTS * Kernels.DOTS * stride() * terms();
  }

  @Override
  public Adder adderTo(double[] block) {
    Kernels kernels = Kernels.forWork(operations() / SHARE_OF_WORK);
    int stride = stride();
    double[] slab = new double[FIRST + strings() * stride];
    double[] tile = new double[Kernels.DOTS_ROOM];
    int[] starts = new int[order() + Kernels.DOTS];
    return term -> {
      Arrays.fill(slab, 0);
      fill(vector, isAlpha, term * width(), width(), slab, FIRST, stride);
      for (int g = 0; g < annihilations.groups(); g++) {
        int first = annihilations.start(g);
        int size = annihilations.size(g);
        for (int n = 0; n < size; n++) {
          starts[n] = FIRST + annihilations.tag(first + n) * stride;
        }
        for (int row = 0; row < size; row += Kernels.DOTS) {
          for (int column = 0; column <= row; column += Kernels.DOTS) {
            kernels.dots(slab, starts, row, column, stride, tile);
            scatter(tile, first + row, first + column, first + size, block);
          }
        }
      }
    };
  }

  private void scatter(double[] tile, int row, int column, int end, double[] block) {
    for (int r = row; r < Math.min(end, row + Kernels.DOTS); r++) {
      int label = annihilations.label(r);
      int sign = annihilations.sign(r);
      int at = (r - row) * Kernels.DOTS - column;
      for (int c = column; c < Math.min(r + 1, column + Kernels.DOTS); c++) {
        block[Combinatorics.triangle(label, annihilations.label(c))] +=
            sign * annihilations.sign(c) * tile[at + c];
      }
    }
  }

  /** Copies the coefficients with some spectator strings, one row for each string of this spin. */
  static void fill(
      CiVector vector,
      boolean isAlpha,
      int from,
      int width,
      double[] slab,
      int offset,
      int stride) {
    int to =
        Math.max(from, Math.min(from + width, (isAlpha ? vector.beta() : vector.alpha()).size()));
    int[] rowStart = vector.rowStart();
    int[] betaIndex = vector.betaIndex();
    double[] coefficients = vector.coefficients();
    if (isAlpha) {
      for (int a = 0; a < vector.alpha().size(); a++) {
        copyRow(vector, a, from, to, slab, offset + a * stride);
      }
    } else {
      for (int a = from; a < to; a++) {
        for (int at = rowStart[a]; at < rowStart[a + 1]; at++) {
          slab[offset + betaIndex[at] * stride + a - from] = coefficients[at];
        }
      }
    }
  }

  /** Whether an α string goes with every β string. */
  static boolean isFull(CiVector vector, int alpha) {
    return vector.rowStart()[alpha + 1] - vector.rowStart()[alpha] == vector.beta().size();
  }

  /** Copies the coefficients of one α string with the β strings {@code from} up to {@code to}. */
  static void copyRow(CiVector vector, int alpha, int from, int to, double[] slab, int offset) {
    int[] betaIndex = vector.betaIndex();
    double[] coefficients = vector.coefficients();
    if (isFull(vector, alpha)) {
      System.arraycopy(coefficients, vector.rowStart()[alpha] + from, slab, offset, to - from);
      return;
    }
    int end = vector.rowStart()[alpha + 1];
    int found = Arrays.binarySearch(betaIndex, vector.rowStart()[alpha], end, from);
    for (int at = found < 0 ? ~found : found; at < end && betaIndex[at] < to; at++) {
      slab[offset + betaIndex[at] - from] = coefficients[at];
    }
  }
}
