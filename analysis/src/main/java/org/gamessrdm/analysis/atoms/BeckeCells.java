package org.gamessrdm.analysis.atoms;

import java.util.List;
import org.gamessrdm.analysis.grid.OrbitalValues;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;

/** Integrates the overlaps Sᴬ of orthonormal orbitals inside each atom's cell. */
public final class BeckeCells {
  /** What a primitive may add to an orbital's value and still be left out. */
  private static final double TOLERANCE = 1e-5;

  /** No grid ends nearer to its nucleus than this many bohr. */
  private static final double VALENCE = 4;

  /** A grid ends at the first sphere that holds less than this of all orbitals together. */
  private static final double EMPTY = 2e-5;

  /** For up to so many orbitals, a matrix product spends most of its time in packing. */
  private static final int FEW = 12;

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
    List<Matrix> rough =
        workers.map(
            all.size(),
            atom -> {
              int own = real.indexOf(all.get(atom));
              return own < 0
                  ? Matrix.zero(n, n)
                  : integrate(new AtomGrid(real, own), values, kernels);
            });
    // Most of the grid's error shows in the sum T, and T^(−1/2) Sᴬ T^(−1/2) removes it.
    Matrix sum = rough.stream().reduce((a, b) -> a.plus(1, b)).orElseThrow();
    return new Partition(rough).over(sum.spectrum().inverseRoot());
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

  private static Matrix integrate(AtomGrid grid, OrbitalValues orbitals, Kernels kernels) {
    int n = orbitals.orbitals();
    MatrixProducts products = new MatrixProducts(kernels);
    Matrix sum = Matrix.zero(n, n);
    double[] part = new double[n * n];
    for (int number = 0; ; number++) {
      AtomGrid.Sphere sphere = grid.sphere(number);
      double[][] values = orbitals.at(sphere.points());
      double[] weighted = weighted(values, sphere.weights());
      int count = sphere.weights().length;
      if (n > FEW) {
        products.gram(MatrixView.of(weighted, n, count), MatrixView.of(part, n, n));
      }
      for (int i = 0; n <= FEW && i < n; i++) {
        for (int j = 0; j <= i; j++) {
          part[i * n + j] =
              part[j * n + i] = Dot.of(weighted, i * count, weighted, j * count, count);
        }
      }
      Multiples.add(1, part, sum.view().data());
      if (sphere.radius() > VALENCE && !(Dot.of(weighted, weighted) > EMPTY)) {
        return sum;
      }
    }
  }

  /** The rows one after the other, with each value times the root of its point's weight. */
  private static double[] weighted(double[][] values, double[] weights) {
    double[] rows = new double[values.length * weights.length];
    for (int p = 0; p < weights.length; p++) {
      double root = weights[p] > 0 ? Math.sqrt(weights[p]) : 0;
      for (int orbital = 0; orbital < values.length; orbital++) {
        rows[orbital * weights.length + p] = root * values[orbital][p];
      }
    }
    return rows;
  }
}
