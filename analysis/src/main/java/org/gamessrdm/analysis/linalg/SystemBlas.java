package org.gamessrdm.analysis.linalg;

import dev.ludovic.netlib.blas.BLAS;
import dev.ludovic.netlib.blas.NativeBLAS;
import java.util.Arrays;
import java.util.Optional;

/**
 * Large matrix products by the system's BLAS, which on AVX2 keeps more in registers than Java can.
 */
final class SystemBlas {
  /** The least of a product's three sizes that BLAS is used for. */
  static final int LEAST_SIZE = 128;

  private final BLAS blas;

  private SystemBlas(BLAS blas) {
    this.blas = blas;
  }

  /** Empty without a BLAS that is tuned for this processor. */
  static Optional<SystemBlas> ifTuned() {
    return Loaded.TUNED;
  }

  private static final class Loaded {
    static final Optional<SystemBlas> TUNED =
        Netlib.load(NativeBLAS::getInstance).filter(SystemBlas::isTuned).map(SystemBlas::new);
  }

  /**
   * The reference BLAS, and an OpenBLAS that does not know the processor, are slower than our own
   * kernels. They are told by their round-off: a timing would make the last bits vary between runs.
   */
  static boolean isTuned(BLAS blas) {
    int n = LEAST_SIZE;
    double tiny = Math.scalb(1.0, -30);
    double huge = Math.scalb(1.0, 53);
    double[] a = new double[n * n];
    double[] b = new double[n * n];
    double[] c = new double[n * n];
    // c(0,0) = −1 + (1 + tiny)(1 − tiny), which is zero without fused multiply-add.
    a[0] = -1;
    b[0] = 1;
    a[8 * n] = 1 + tiny;
    b[8] = 1 - tiny;
    // c(1,1) = huge + 1 + 1, which stays huge unless the terms are first summed in a register.
    a[1] = 1;
    a[1 + 8 * n] = 1;
    Arrays.fill(b, n, 2 * n, 1);
    c[1 + n] = huge;
    blas.dgemm("N", "N", n, n, n, 1, a, n, b, n, 1, c, n);
    return c[0] != 0 && c[1 + n] > huge;
  }

  /** Whether it lies by rows or by columns, and the binding's check of its bounds would pass. */
  static boolean takes(MatrixView m) {
    MatrixView byRows = m.columnStep() == 1 ? m : m.transposed();
    return byRows.columnStep() == 1
        && byRows.rowStep() >= byRows.columns()
        && m.offset() + (long) byRows.rows() * byRows.rowStep() <= m.data().length;
  }

  /**
   * C = factor · A B, or C += that, for a C that lies by rows. With {@code gram}, B is Aᵀ and only
   * the lower triangle is set. BLAS counts by columns, so it sees Cᵀ = Bᵀ Aᵀ.
   */
  void multiply(
      double factor, MatrixView a, MatrixView b, MatrixView c, boolean add, boolean gram) {
    double keep = add ? 1 : 0;
    if (gram) {
      blas.dsyrk(
          "U",
          form(b),
          c.rows(),
          a.columns(),
          factor,
          b.data(),
          b.offset(),
          step(b),
          keep,
          c.data(),
          c.offset(),
          c.rowStep());
    } else {
      blas.dgemm(
          form(b),
          form(a),
          c.columns(),
          c.rows(),
          a.columns(),
          factor,
          b.data(),
          b.offset(),
          step(b),
          a.data(),
          a.offset(),
          step(a),
          keep,
          c.data(),
          c.offset(),
          c.rowStep());
    }
  }

  private static String form(MatrixView m) {
    return m.columnStep() == 1 ? "N" : "T";
  }

  private static int step(MatrixView m) {
    return m.columnStep() == 1 ? m.rowStep() : m.columnStep();
  }
}
