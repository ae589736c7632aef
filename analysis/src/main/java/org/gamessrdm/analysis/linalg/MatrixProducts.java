package org.gamessrdm.analysis.linalg;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * General and symmetric matrix products, blocked for the caches. An instance keeps its workspace
 * and serves one thread. The result must not overlap the factors.
 */
public final class MatrixProducts {
  private static final int DEPTH = 256;
  private static final int HEIGHT = 16 * Kernels.ROWS;
  private static final int WIDTH = 1008;

  private final Kernels kernels;
  private final double[] tile;
  private double[] left = new double[0];
  private double[] right = new double[0];

  public MatrixProducts(Kernels kernels) {
    this.kernels = kernels;
    tile = new double[Kernels.ROWS * kernels.columns()];
  }

  /** C = A B. */
  public void multiply(MatrixView a, MatrixView b, MatrixView c) {
    product(1, a, b, c, false, false);
  }

  /** C += factor · A B. */
  public void addProduct(double factor, MatrixView a, MatrixView b, MatrixView c) {
    product(factor, a, b, c, true, false);
  }

  /** C = A Aᵀ, at half the cost of a general product. Both triangles are set. */
  public void gram(MatrixView a, MatrixView c) {
    product(1, a, a.transposed(), c, false, true);
    for (int i = 0; i < c.rows(); i++) {
      for (int j = 0; j < i; j++) {
        c.data()[c.index(j, i)] = c.get(i, j);
      }
    }
  }

  private static void requireShapes(MatrixView a, MatrixView b, MatrixView c) {
    if (a.columns() != b.rows() || c.rows() != a.rows() || c.columns() != b.columns()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%dx%d times %dx%d is not %dx%d",
              a.rows(),
              a.columns(),
              b.rows(),
              b.columns(),
              c.rows(),
              c.columns()));
    }
  }

  private void product(
      double factor, MatrixView a, MatrixView b, MatrixView c, boolean add, boolean lowerOnly) {
    requireShapes(a, b, c);
    if (!lowerOnly && c.columnStep() > c.rowStep()) {
      product(factor, b.transposed(), a.transposed(), c.transposed(), add, false);
      return;
    }
    Optional<SystemBlas> blas = suitsBlas(a, b, c) ? SystemBlas.ifTuned() : Optional.empty();
    if (blas.isPresent()) {
      blas.get().multiply(factor, a, b, c, add, lowerOnly);
      return;
    }
    // A product of no terms still makes one pass, which sets C to zero.
    for (int k = 0; k == 0 || k < a.columns(); k += DEPTH) {
      int depth = Math.min(DEPTH, a.columns() - k);
      for (int j = 0; j < c.columns(); j += WIDTH) {
        int width = Math.min(WIDTH, c.columns() - j);
        right = pack(b.part(k, j, depth, width).transposed(), kernels.columns(), right);
        for (int i = lowerOnly ? j : 0; i < c.rows(); i += HEIGHT) {
          int height = Math.min(HEIGHT, c.rows() - i);
          left = pack(a.part(i, k, height, depth), Kernels.ROWS, left);
          multiplyPacked(
              factor, depth, c.part(i, j, height, width), add || k > 0, lowerOnly ? i - j : width);
        }
      }
    }
  }

  private boolean suitsBlas(MatrixView a, MatrixView b, MatrixView c) {
    return Math.min(a.columns(), Math.min(c.rows(), c.columns())) >= SystemBlas.LEAST_SIZE
        && kernels.yieldsToBlas()
        && c.columnStep() == 1
        && SystemBlas.takes(a)
        && SystemBlas.takes(b)
        && SystemBlas.takes(c);
  }

  /** Fills the tiles of C that have an element with column ≤ row + {@code diagonal}. */
  private void multiplyPacked(double factor, int depth, MatrixView c, boolean add, int diagonal) {
    int columns = kernels.columns();
    for (int j = 0; j < c.columns(); j += columns) {
      // One band of B stays in the first-level cache while the narrower bands of A pass by.
      for (int i = Math.max(0, j - diagonal) / Kernels.ROWS * Kernels.ROWS;
          i < c.rows();
          i += Kernels.ROWS) {
        kernels.multiply(depth, left, Simd.FIRST + i * depth, right, Simd.FIRST + j * depth, tile);
        store(factor, c, i, j, add);
      }
    }
  }

  private void store(double factor, MatrixView c, int row, int column, boolean add) {
    int columns = kernels.columns();
    int width = Math.min(columns, c.columns() - column);
    int step = c.columnStep();
    double[] data = c.data();
    for (int r = 0; r < Math.min(Kernels.ROWS, c.rows() - row); r++) {
      int at = c.index(row + r, column);
      if (step == 1 && width == columns) {
        kernels.store(factor, tile, r * columns, data, at, add);
      } else {
        for (int n = 0; n < width; n++, at += step) {
          data[at] = (add ? data[at] : 0) + factor * tile[r * columns + n];
        }
      }
    }
  }

  /** Copies bands of {@code band} rows, column by column. Rows past the end are zero. */
  private static double[] pack(MatrixView a, int band, double[] reusable) {
    int depth = a.columns();
    int length = Simd.FIRST + (a.rows() + band - 1) / band * band * depth;
    double[] packed = reusable.length < length ? new double[length] : reusable;
    double[] data = a.data();
    int step = a.columnStep();
    for (int i = 0; i < a.rows(); i += band) {
      int height = Math.min(band, a.rows() - i);
      int first = Simd.FIRST + i * depth;
      if (height < band) {
        Arrays.fill(packed, first, length, 0);
      }
      if (a.rowStep() == 1) {
        for (int k = 0; k < depth; k++) {
          System.arraycopy(data, a.index(i, k), packed, first + k * band, height);
        }
      } else {
        for (int r = 0; r < height; r++) {
          for (int k = 0, from = a.index(i + r, 0), to = first + r;
              k < depth;
              k++, from += step, to += band) {
            packed[to] = data[from];
          }
        }
      }
    }
    return packed;
  }
}
