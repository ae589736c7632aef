package org.gamessrdm.analysis.orbitals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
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
    return basis.functions() - (spherical ? basis.contaminants() : 0);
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
    Matrix s = Matrix.of(overlap);
    Matrix c = Matrix.of(Orthonormal.of(set, given, overlap).orbitals(), 0, given);
    // B ← B − (B S Cᵀ) C leaves what is orthogonal to C, and B S Bᵀ then has that rank.
    Matrix b = spanning(basis, spherical);
    b = b.plus(-1, s.overlaps(b, c).times(c));
    Matrix rising = s.overlaps(b, b).spectrum().from(n - (count - given)).normalising();
    Matrix falling = Matrix.of(count - given, n, (k, mu) -> rising.get(mu, count - given - 1 - k));
    String source = set.source() + ", completed by " + (count - given) + " virtual orbitals";
    return joined(source, set, given, falling.times(b));
  }

  /** So many of a set's first orbitals, followed by the rows of a matrix. */
  private static OrbitalSet joined(String source, OrbitalSet set, int kept, Matrix more) {
    int n = set.functions();
    double[] all = Arrays.copyOf(set.coefficients(), (kept + more.rows()) * n);
    System.arraycopy(more.toArray(), 0, all, kept * n, more.rows() * n);
    return new OrbitalSet(source, OrbitalSet.Kind.OTHER, n, all, List.of());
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
    Matrix added = Matrix.of(completed, given, completed.count() - given);
    int count = added.rows();
    // With the closed shell as the core, h is the Fock operator.
    OrbitalSet outer = joined("", completed, occupied, added);
    Hamiltonian fock =
        ActiveHamiltonian.of(system, outer, occupied, count, 0, workers, progress).hamiltonian();
    Matrix rotation = Matrix.of(count, count, fock::h).spectrum().vectors().transposed();
    return joined(completed.source(), completed, given, rotation.times(added));
  }

  /**
   * Rows that span the allowed orbitals. Each Cartesian component has a length of its own, which
   * keeps the x and y members of a degenerate pair from mixing.
   */
  private static Matrix spanning(Basis basis, boolean spherical) {
    int[] components =
        basis.shells().stream()
            .flatMapToInt(shell -> IntStream.range(0, shell.functions()))
            .toArray();
    return Matrix.projector(basis, spherical).scaleRows(mu -> 1 + 0.1 * Math.sqrt(components[mu]));
  }
}
