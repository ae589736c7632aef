package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;

/**
 * Anderson's acceleration of v → v + f(v), which chemists know as DIIS. A step that makes f much
 * longer is taken back.
 */
final class Anderson {
  /** Keeps the weights small where the residual hardly changes. */
  private static final double DAMPING = 1e-3;

  /** A step is taken back if the squared residual grows by more than this factor. */
  private static final double GROWTH = 4;

  private final int depth;
  private final double[][] residualChanges;
  private final double[][] imageChanges;
  private final double[] overlaps;
  private final double[] projections;
  private final double[] lastResidual;
  private final double[] lastImage;
  private double lastSquare;
  private int seen;

  Anderson(int length, int depth) {
    this.depth = depth;
    residualChanges = new double[depth][length];
    imageChanges = new double[depth][length];
    overlaps = new double[depth * depth];
    projections = new double[depth];
    lastResidual = new double[length];
    lastImage = new double[length];
  }

  void forget() {
    seen = 0;
  }

  /** Moves the point, whose residual is given, to the next one. */
  void advance(double[] point, double[] residual) {
    double square = Dot.of(residual, residual);
    if (seen > 1 && !(square <= GROWTH * lastSquare)) {
      System.arraycopy(lastImage, 0, point, 0, point.length);
      forget();
      return;
    }
    lastSquare = square;
    int slot = Math.max(seen - 1, 0) % depth;
    int count = Math.min(seen++, depth);
    double[] residualChange = residualChanges[slot];
    double[] imageChange = imageChanges[slot];
    for (int n = 0; n < point.length; n++) {
      point[n] += residual[n];
      residualChange[n] = residual[n] - lastResidual[n];
      imageChange[n] = point[n] - lastImage[n];
      lastResidual[n] = residual[n];
      lastImage[n] = point[n];
    }
    for (int k = 0; k < count; k++) {
      double overlap = Dot.of(residualChanges[k], residualChange);
      overlaps[k * depth + slot] = overlap;
      overlaps[slot * depth + k] = overlap;
      projections[k] = k == slot ? Dot.of(residualChange, residual) : projections[k] + overlap;
    }
    double[] weights = weights(count, square);
    for (int k = 0; k < count; k++) {
      Multiples.add(-weights[k], imageChanges[k], point);
    }
  }

  /** The combination of the changes that best cancels the residual. */
  private double[] weights(int count, double square) {
    DMatrixRMaj normal = new DMatrixRMaj(count, count);
    for (int k = 0; k < count; k++) {
      System.arraycopy(overlaps, k * depth, normal.data, k * count, count);
      normal.add(k, k, 1e-10 * normal.get(k, k) + DAMPING * square);
    }
    DMatrixRMaj weights = new DMatrixRMaj(count, 1);
    LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(count);
    if (count > 0 && cholesky.setA(normal)) {
      cholesky.solve(DMatrixRMaj.wrap(count, 1, Arrays.copyOf(projections, count)), weights);
    }
    return weights.data;
  }
}
