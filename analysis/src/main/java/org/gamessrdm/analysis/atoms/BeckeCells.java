package org.gamessrdm.analysis.atoms;

import java.util.List;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.grid.OrbitalValues;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/** Integrates the overlaps Sᴬ of orthonormal orbitals inside each atom's cell. */
public final class BeckeCells {
  /** What a primitive may add to an orbital's value and still be left out. */
  private static final double TOLERANCE = 1e-5;

  /** In bohr: no grid ends nearer to its nucleus. */
  private static final double VALENCE = 4;

  /** A grid ends at the first sphere that holds less than this of all orbitals together. */
  private static final double EMPTY = 2e-5;

  private BeckeCells() {}

  /**
   * The overlaps sum to the identity to round-off, so no sum rule feels the grid. A ghost or a bare
   * charge has no cell: at the middle of a bond it would take that bond's electrons.
   */
  public static Partition of(MolecularSystem system, OrbitalSet orbitals, Workers workers) {
    List<Atom> all = system.geometry().atoms();
    List<Atom> real =
        system.basis().shells().stream()
            .map(shell -> all.get(shell.atom()))
            .filter(atom -> atom.atomicNumber() > 0 || atom.charge() > 0)
            .distinct()
            .toList();
    int n = orbitals.count();
    OrbitalValues values = new OrbitalValues(system, orbitals, TOLERANCE);
    Kernels kernels = Kernels.forWork(points(system) * n * n);
    Partition rough = Partition.zero(all.size(), n);
    workers.forEach(
        real.size(),
        own ->
            integrate(
                new AtomGrid(real, own), values, kernels, rough.of(all.indexOf(real.get(own)))));

    // Most of the grid's error shows in the sum T, and T^(−1/2) Sᴬ T^(−1/2) removes it.
    double[] sum = new double[n * n];
    for (int at = 0; at < rough.matrices().length; at++) {
      sum[at % sum.length] += rough.matrices()[at];
    }
    double[] identity = SymmetricMatrix.square(n, (p, q) -> p == q ? 1 : 0);
    OrbitalSet given = new OrbitalSet("", OrbitalSet.Kind.OTHER, n, identity, List.of());
    Orthonormal corrected =
        Orthonormal.of(given, n, SymmetricMatrix.of(n, (p, q) -> sum[p * n + q]));
    return rough.over(MatrixView.of(corrected.orbitals().coefficients(), n, n));
  }

  /** The seconds of one core that {@link #of} takes for so many orbitals. */
  public static double seconds(MolecularSystem system, int orbitals) {
    double atoms = system.geometry().atoms().size();
    double functions = system.basis().functions();
    return points(system)
        * (1e-9 * atoms * atoms + 8e-9 * functions + 1.5e-10 * orbitals * (functions + orbitals));
  }

  private static double points(MolecularSystem system) {
    List<Atom> atoms = system.geometry().atoms();
    return (double) atoms.size() * AtomGrid.Fineness.of(atoms).points();
  }

  private static void integrate(
      AtomGrid grid, OrbitalValues orbitals, Kernels kernels, MatrixView sum) {
    int n = orbitals.orbitals();
    MatrixProducts products = new MatrixProducts(kernels);
    double[] part = new double[n * n];
    for (int number = 0; ; number++) {
      AtomGrid.Sphere sphere = grid.sphere(number);
      products.gram(
          weighted(orbitals.at(sphere.points()), sphere.weights()), MatrixView.of(part, n, n));
      double held = 0;
      for (int at = 0; at < part.length; at++) {
        sum.data()[sum.offset() + at] += part[at];
        held += at % (n + 1) == 0 ? part[at] : 0;
      }
      if (sphere.radius() > VALENCE && !(held > EMPTY)) {
        return;
      }
    }
  }

  /** Each value times the root of its point's weight. */
  private static MatrixView weighted(double[][] values, double[] weights) {
    double[] rows = new double[values.length * weights.length];
    for (int p = 0; p < weights.length; p++) {
      double root = Math.sqrt(Math.max(0, weights[p]));
      for (int orbital = 0; orbital < values.length; orbital++) {
        rows[orbital * weights.length + p] = root * values[orbital][p];
      }
    }
    return MatrixView.of(rows, values.length, weights.length);
  }
}
