package org.gamessrdm.analysis.linalg;

import dev.ludovic.netlib.lapack.LAPACK;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import java.util.Optional;
import org.gamessrdm.model.Memory;
import org.netlib.util.intW;

/** The divide-and-conquer solver of the system's LAPACK. */
final class LapackEigensolver implements Eigensolver {
  private static final Optional<Eigensolver> INSTALLED =
      Netlib.load(NativeLAPACK::getInstance).map(LapackEigensolver::new);

  private final LAPACK lapack;

  private LapackEigensolver(LAPACK lapack) {
    this.lapack = lapack;
  }

  static Optional<Eigensolver> ifInstalled() {
    return INSTALLED;
  }

  @Override
  public double[] values(int order, double[] matrix) {
    return dsyevd("N", order, matrix);
  }

  @Override
  public Eigensystem solve(int order, double[] matrix) {
    return new Eigensystem(dsyevd("V", order, matrix), matrix);
  }

  private double[] dsyevd(String job, int order, double[] matrix) {
    double[] values = new double[order];
    if (order == 0) {
      return values;
    }
    // Room for the blocked reduction, which the least workspace that LAPACK accepts would rule out.
    double room = 1 + 70.0 * order + (job.equals("V") ? 2.0 * order * order : 0);
    double[] work = new double[Memory.doubles(room, "diagonalising a matrix of order " + order)];
    int[] integers = new int[3 + 5 * order];
    intW info = new intW(0);
    lapack.dsyevd(
        job, "L", order, matrix, order, values, work, work.length, integers, integers.length, info);
    if (info.val != 0) {
      throw new ArithmeticException(
          "LAPACK's dsyevd ended with code " + info.val + " at order " + order);
    }
    return values;
  }
}
