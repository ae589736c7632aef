package org.gamessrdm.analysis.sdp;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gamessrdm.analysis.parallel.Workers;

/**
 * Newton's step to the minimum of a quadratic function, along the directions that keep the
 * equations.
 */
final class NewtonStep {
  /** Added to the diagonal, relative to it, so that round-off cannot make a pivot negative. */
  private static final double MARGIN = 1e-13;

  private final FeasibleSet set;

  /** For each group (Zᵀ H Z)⁻¹ Zᵀ, where the columns of Z are the directions. */
  private final List<double[]> gains;

  NewtonStep(FeasibleSet set, GroupMatrix curvature, Workers workers) {
    this.set = set;
    gains = workers.map(set.variables().groups(), g -> gain(set.directions(g), curvature.block(g)));
  }

  private static double[] gain(double[][] directions, double[] curvature) {
    if (directions.length == 0) {
      return new double[0];
    }
    DMatrixRMaj basis = new DMatrixRMaj(directions);
    int size = basis.numCols;
    for (int n = 0; n < size; n++) {
      curvature[n * size + n] *= 1 + MARGIN * size;
    }
    DMatrixRMaj gain = CommonOps_DDRM.mult(basis, DMatrixRMaj.wrap(size, size, curvature), null);
    LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(directions.length);
    if (!cholesky.setA(CommonOps_DDRM.multTransB(gain, basis, null))) {
      throw new ArithmeticException("the search over 2-RDMs has lost all its digits");
    }
    cholesky.solve(basis, gain);
    return gain.data;
  }

  /** Moves the step, at which the downhill gradient is {@code force}. */
  void follow(double[] force, double[] step) {
    for (int group = 0; group < gains.size(); group++) {
      int start = set.variables().groupStart(group);
      double[] gain = gains.get(group);
      int at = 0;
      for (double[] direction : set.directions(group)) {
        double length = 0;
        for (int n = 0; n < direction.length; n++) {
          length += gain[at++] * force[start + n];
        }
        for (int n = 0; n < direction.length; n++) {
          step[start + n] += length * direction[n];
        }
      }
    }
  }
}
