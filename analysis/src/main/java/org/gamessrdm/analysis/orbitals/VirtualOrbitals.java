package org.gamessrdm.analysis.orbitals;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Completes a set of orbitals to the whole basis. After an optimisation GAMESS prints only ten
 * virtual orbitals. A CI that treats all virtual ones alike, as CISD does, needs only their span,
 * and that is whatever is orthogonal to the rest.
 */
public final class VirtualOrbitals {
  private VirtualOrbitals() {}

  /** How many orbitals the basis holds; under ISPHER=1, 2l + 1 for each shell. */
  public static int dimension(Basis basis, boolean spherical) {
    return basis.shells().stream()
        .mapToInt(shell -> spherical ? 2 * shell.angularMomentum() + 1 : shell.functions())
        .sum();
  }

  /**
   * The set, followed by orthonormal orbitals up to the {@link #dimension} of the basis. These keep
   * the symmetry that the set has under D2h or a subgroup. They are not GAMESS's own, so the result
   * is of kind {@code OTHER}.
   */
  public static OrbitalSet complete(
      OrbitalSet set, Basis basis, boolean spherical, SymmetricMatrix overlap) {
    int n = basis.functions();
    int given = set.count();
    int count = dimension(basis, spherical);
    Memory.require(8.0 * Double.BYTES * n * n, "completing the virtual orbitals");
    MatrixProducts products = new MatrixProducts(Kernels.forWork(10.0 * n * n * n));
    MatrixView s = MatrixView.of(overlap.square(), n, n);
    MatrixView c =
        MatrixView.of(Orthonormal.of(set, given, overlap).orbitals().coefficients(), given, n);

    // B ← B − (B S Cᵀ) C leaves what is orthogonal to C, and B S Bᵀ then has that rank.
    MatrixView b = spanning(basis, spherical);
    MatrixView bs = matrix(n, n);
    MatrixView along = matrix(n, given);
    products.multiply(b, s, bs);
    products.multiply(bs, c.transposed(), along);
    products.addProduct(-1, along, c, b);
    MatrixView metric = matrix(n, n);
    products.multiply(b, s, bs);
    products.multiply(bs, b.transposed(), metric);
    Eigensystem system = Eigensolver.forOrder(n).solve(n, metric.data());

    MatrixView largest = matrix(count - given, n);
    Arrays.setAll(
        largest.data(),
        at ->
            system.vectors()[(n - 1 - at / n) * n + at % n]
                / Math.sqrt(system.values()[n - 1 - at / n]));
    MatrixView added = matrix(count - given, n);
    products.multiply(largest, b, added);
    double[] all = Arrays.copyOf(set.coefficients(), count * n);
    System.arraycopy(added.data(), 0, all, given * n, added.data().length);
    return new OrbitalSet(
        set.source() + ", completed by " + (count - given) + " virtual orbitals",
        OrbitalSet.Kind.OTHER,
        n,
        all,
        List.of());
  }

  /**
   * A completed set whose added orbitals diagonalise the Fock operator of a closed shell, in the
   * order of their energies. They are then GAMESS's own, but for signs and degenerate levels.
   *
   * @param occupied how many orbitals the closed shell fills
   * @param given how many there were before the set was completed
   */
  public static OrbitalSet canonical(
      OrbitalSet completed,
      int occupied,
      int given,
      MolecularSystem system,
      Workers workers,
      Progress progress) {
    int n = completed.functions();
    int added = completed.count() - given;
    double[] all = completed.coefficients().clone();
    double[] outer = Arrays.copyOf(all, (occupied + added) * n);
    System.arraycopy(all, given * n, outer, occupied * n, added * n);
    // With the closed shell as the core, h is the Fock operator.
    Hamiltonian fock =
        ActiveHamiltonian.of(
                system,
                new OrbitalSet("", completed.kind(), n, outer, List.of()),
                occupied,
                added,
                0,
                workers,
                progress)
            .hamiltonian();
    double[] square = new double[added * added];
    Arrays.setAll(square, at -> fock.h(at / added, at % added));
    new MatrixProducts(Kernels.forWork(2.0 * added * added * n))
        .multiply(
            MatrixView.of(Eigensolver.forOrder(added).solve(added, square).vectors(), added, added),
            MatrixView.of(outer, occupied + added, n).part(occupied, 0, added, n),
            MatrixView.of(all, completed.count(), n).part(given, 0, added, n));
    return new OrbitalSet(completed.source(), completed.kind(), n, all, List.of());
  }

  private static MatrixView matrix(int rows, int columns) {
    return MatrixView.of(new double[rows * columns], rows, columns);
  }

  /**
   * Rows that span the allowed orbitals. Each Cartesian component has a length of its own, which
   * keeps the x and y members of a degenerate pair from mixing.
   */
  private static MatrixView spanning(Basis basis, boolean spherical) {
    int n = basis.functions();
    MatrixView rows = matrix(n, n);
    int first = 0;
    for (Shell shell : basis.shells()) {
      int size = shell.functions();
      double[] projector = Shell.harmonicProjector(shell.angularMomentum());
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          rows.data()[(first + i) * n + first + j] =
              (1 + 0.1 * Math.sqrt(i)) * (spherical ? projector[i * size + j] : i == j ? 1 : 0);
        }
      }
      first += size;
    }
    return rows;
  }
}
