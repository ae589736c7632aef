package org.gamessrdm.analysis.linalg;

/**
 * Diagonalises real symmetric matrices, given with both triangles. The array is overwritten. An
 * instance may be used from several threads at once.
 */
public interface Eigensolver {
  /** The order from which LAPACK's speed repays the time that it takes to load. */
  int LAPACK_FROM_ORDER = 400;

  /** The solver that is quickest for one matrix of this order. */
  static Eigensolver forOrder(int order) {
    return order >= LAPACK_FROM_ORDER ? fastest() : new EjmlEigensolver();
  }

  /** The system's LAPACK if there is one, for those who will diagonalise many matrices. */
  static Eigensolver fastest() {
    return LapackEigensolver.ifInstalled().orElseGet(EjmlEigensolver::new);
  }

  /** The solver that large matrices get. */
  static String describe() {
    return fastest() instanceof EjmlEigensolver ? "EJML" : "the system's LAPACK";
  }

  /** The eigenvalues, ascending. */
  double[] values(int order, double[] matrix);

  /** The eigenvalues and eigenvectors. */
  Eigensystem solve(int order, double[] matrix);
}
