package org.gamessrdm.analysis.transform;

import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;

/** Takes a Hamiltonian to the few orbitals of a state that has one external electron at most. */
public final class CompactHamiltonian {
  private final int internal;
  private final int size;
  private final MatrixProducts products;

  /** One row for each new external orbital, over all the old orbitals. */
  private final MatrixView external;

  private final double[] old;

  private CompactHamiltonian(DensityMatrices.Compact state, int orbitals) {
    internal = state.internal();
    size = state.orbitals().length;
    external =
        Matrix.of(size - internal, orbitals, (n, p) -> state.orbitals()[internal + n][p]).view();
    products =
        new MatrixProducts(
            Kernels.forWork(10.0 * internal * internal * size * orbitals * orbitals));
    old = new double[orbitals * orbitals];
  }

  /** It lacks the integrals with three or four external orbitals, which that state never meets. */
  public static Hamiltonian of(Hamiltonian hamiltonian, DensityMatrices.Compact state) {
    CompactHamiltonian transform = new CompactHamiltonian(state, hamiltonian.orbitals());
    int internal = state.internal();
    int size = transform.size;
    double[] two = Hamiltonian.newTwoElectron(size);
    for (int ij = 0; ij < internal * internal; ij++) {
      int i = ij / internal;
      int j = ij % internal;
      if (j <= i) {
        SymmetricMatrix.Entries coulomb = transform.of((p, q) -> hamiltonian.eri(p, q, i, j));
        SymmetricMatrix.Entries exchange = transform.of((p, q) -> hamiltonian.eri(p, j, q, i));
        for (int p = 0; p < size; p++) {
          for (int q = 0; q < size; q++) {
            two[Hamiltonian.index(p, q, i, j)] = coulomb.get(Math.max(p, q), Math.min(p, q));
            if (Math.min(p, q) >= internal) {
              two[Hamiltonian.index(p, j, q, i)] = exchange.get(p, q);
            }
          }
        }
      }
    }
    double[] one = SymmetricMatrix.of(size, transform.of(hamiltonian::h)).packed();
    double[] rotation = new double[size * size];
    for (int n = 0; n < size; n++) {
      System.arraycopy(state.orbitals()[n], 0, rotation, n * size, internal);
      rotation[n * size + n] += n < internal ? 0 : 1;
    }
    return AoTransform.rotated(
        new Hamiltonian(size, hamiltonian.constant(), one, two), rotation, new Workers(1));
  }

  /**
   * A matrix over the old internal and the new external orbitals; ask for no internal row with an
   * external column.
   */
  private SymmetricMatrix.Entries of(SymmetricMatrix.Entries matrix) {
    int m = external.columns();
    for (int p = 0; p < m; p++) {
      for (int q = 0; q < m; q++) {
        old[p * m + q] = matrix.get(p, q);
      }
    }
    MatrixView half = Matrix.zero(external.rows(), m).view();
    MatrixView both = Matrix.zero(external.rows(), external.rows()).view();
    products.multiply(external, MatrixView.of(old, m, m), half);
    products.multiply(half, external.transposed(), both);
    return (p, q) ->
        p < internal
            ? matrix.get(p, q)
            : q < internal ? half.get(p - internal, q) : both.get(p - internal, q - internal);
  }
}
