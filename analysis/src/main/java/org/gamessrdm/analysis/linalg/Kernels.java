package org.gamessrdm.analysis.linalg;

/**
 * The innermost loops of the matrix products, each of which keeps a tile of the result in
 * registers. They agree to round-off.
 */
public interface Kernels {
  /** The side of a tile of {@link #dots}. */
  int DOTS = 3;

  /** The length of the array for such a tile, the rest of which is workspace. */
  int DOTS_ROOM = 8 * DOTS * DOTS;

  /** The side of a tile of {@link #addOuterProducts}. */
  int OUTER = 8;

  /** The rows of a tile of {@link #multiply}. */
  int ROWS = 3;

  /** The quickest kernels for a task of about so many floating-point operations in all. */
  static Kernels forWork(double operations) {
    return Simd.repays(operations) ? VectorKernels.create() : new ScalarKernels();
  }

  /** Whether a tuned BLAS makes a large product more quickly than {@link #multiply} does. */
  boolean yieldsToBlas();

  /** The columns of a tile of {@link #multiply}. */
  int columns();

  /**
   * Sets tile(r,c) to the dot product of the stretches of {@code a} that begin at {@code starts[row
   * + r]} and {@code starts[column + c]}. Their length is a multiple of 8.
   */
  void dots(double[] a, int[] starts, int row, int column, int length, double[] tile);

  /**
   * Adds sign · Σ a[left + u·OUTER + r] · a[right + v·OUTER + c] to tile(r,c). The sum is over the
   * places (u,v) of the {@code ExcitationLists} entries from {@code from} up to {@code to}.
   */
  void addOuterProducts(
      double[] a, int left, int right, int[] pairs, int from, int to, double sign, double[] tile);

  /** Sets tile(r,c) to Σ_k a[aAt + k·ROWS + r] · b[bAt + k·columns() + c]. */
  void multiply(int depth, double[] a, int aAt, double[] b, int bAt, double[] tile);

  /** Stores a multiple of one row of such a tile in {@code c}, or adds it to what is there. */
  void store(double factor, double[] tile, int from, double[] c, int at, boolean add);
}
