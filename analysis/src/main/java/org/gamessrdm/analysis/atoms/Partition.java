package org.gamessrdm.analysis.atoms;

import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Each atom's share of the overlap of some orbitals, the core included.
 *
 * @param matrices one after another, each row by row
 */
public record Partition(int atoms, int orbitals, double[] matrices) {
  static Partition zero(int atoms, int orbitals) {
    int length = Memory.doubles((double) atoms * orbitals * orbitals, "the atoms' overlaps");
    return new Partition(atoms, orbitals, new double[length]);
  }

  /** Mᴬ(p,q) = Σ C(μ,p) (SC)(μ,q) over the functions μ on atom A, for a set's first orbitals. */
  public static Partition mulliken(MolecularSystem system, OrbitalSet set, int count) {
    int functions = set.functions();
    MatrixView rows = MatrixView.of(set.coefficients(), count, functions);
    MatrixView dual =
        product(
            MatrixView.of(OneElectron.overlap(system).square(), functions, functions),
            rows.transposed());
    Partition shares = zero(system.geometry().atoms().size(), count);
    MatrixProducts products = new MatrixProducts(Kernels.forWork(2.0 * functions * count * count));
    int first = 0;
    for (Shell shell : system.basis().shells()) {
      int size = shell.functions();
      products.addProduct(
          1,
          rows.part(0, first, count, size),
          dual.part(first, 0, size, count),
          shares.of(shell.atom()));
      first += size;
    }
    return shares;
  }

  /** Each atom's electrons, given the spin-summed 1-RDM of the orbitals above a full core. */
  public double[] populations(SymmetricMatrix active) {
    return traces(withCore(2, active));
  }

  /** A matrix over the last orbitals, with one value on the diagonal for those before them. */
  MatrixView withCore(double diagonal, SymmetricMatrix active) {
    int core = orbitals - active.order();
    double[] square =
        SymmetricMatrix.square(
            orbitals, (p, q) -> q >= core ? active.get(p - core, q - core) : p == q ? diagonal : 0);
    return MatrixView.of(square, orbitals, orbitals);
  }

  MatrixView of(int atom) {
    return stacked().part(atom * orbitals, 0, orbitals, orbitals);
  }

  private MatrixView stacked() {
    return MatrixView.of(matrices, atoms * orbitals, orbitals);
  }

  /** The shares of other orbitals, each of which is a row over the present ones. */
  Partition over(MatrixView rows) {
    MatrixView half = product(stacked(), rows.transposed());
    Partition turned = zero(atoms, rows.rows());
    MatrixProducts products =
        new MatrixProducts(Kernels.forWork(2.0 * orbitals * turned.matrices.length));
    for (int atom = 0; atom < atoms; atom++) {
      products.multiply(
          rows, half.part(atom * orbitals, 0, orbitals, rows.rows()), turned.of(atom));
    }
    return turned;
  }

  /** tr(X A) for each atom's matrix A, with X symmetric and alone in its array. */
  double[] traces(MatrixView x) {
    double[] traces = new double[atoms];
    for (int atom = 0; atom < atoms; atom++) {
      traces[atom] = Dot.of(x.data(), 0, matrices, of(atom).offset(), x.data().length);
    }
    return traces;
  }

  /** tr(Xᵀ A X B) for the matrices of each two atoms, as {@code [A][B]}. */
  double[][] pairTraces(MatrixView x) {
    int size = orbitals * orbitals;
    double[] left = product(stacked(), x).data();
    double[] right = product(stacked(), x.transposed()).data();
    double[][] traces = new double[atoms][atoms];
    double[] transposed = new double[size];
    for (int b = 0; b < atoms; b++) {
      for (int p = 0; p < orbitals; p++) {
        for (int q = 0; q < orbitals; q++) {
          transposed[p * orbitals + q] = right[b * size + q * orbitals + p];
        }
      }
      for (int a = 0; a < atoms; a++) {
        traces[a][b] = Dot.of(left, a * size, transposed, 0, size);
      }
    }
    return traces;
  }

  static MatrixView product(MatrixView a, MatrixView b) {
    MatrixView c = MatrixView.of(new double[a.rows() * b.columns()], a.rows(), b.columns());
    new MatrixProducts(Kernels.forWork(2.0 * c.data().length * a.columns())).multiply(a, b, c);
    return c;
  }
}
