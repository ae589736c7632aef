package org.gamessrdm.analysis.orbitals;

import static org.ejml.dense.row.CommonOps_DDRM.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;

/**
 * The s, p and d shells of the free atoms, as Slater orbitals made orthogonal by Löwdin's rule. An
 * orbital's shares in them hardly depend on the job's basis, whereas Mulliken's go wild in a
 * diffuse one.
 */
final class MinimalBasis {
  /**
   * A shell of an atom, such as 2p.
   *
   * @param first the place of its first function; those of a p shell are x, y and z
   */
  record Subshell(int atom, int n, int l, boolean valence, int first) {
    IntStream functions() {
      return IntStream.range(first, first + 2 * l + 1);
    }
  }

  private record Slater(int l, double n, double zeta) {}

  /** An element has the same shells in every job. */
  private static final Map<Slater, Shell> FITS = new ConcurrentHashMap<>();

  /** Slater's effective principal quantum numbers. */
  private static final double[] EFFECTIVE_N = {1, 2, 3, 3.7, 4, 4.2, 4.3};

  /** The real d functions z² and x² − y² in terms of xx, yy and zz. All others are Cartesian. */
  private static final Matrix SQUARES =
      Matrix.of(2, 3, new double[] {-0.5, -0.5, 1, Math.sqrt(0.75), -Math.sqrt(0.75), 0});

  final List<Subshell> subshells = new ArrayList<>();

  /** The overlap of the functions before they are made orthogonal. */
  final Matrix overlap;

  /** Takes an orbital's coefficients in the job's basis to those in this one. */
  private final Matrix projection;

  private final List<Shell> shells = new ArrayList<>();
  private int size;
  private double leastExponent = Double.MAX_VALUE;

  MinimalBasis(MolecularSystem system) {
    List<Atom> atoms = system.geometry().atoms();
    IntStream.range(0, atoms.size()).forEach(a -> addAtom(a, atoms.get(a).atomicNumber()));
    List<Matrix> blocks = new ArrayList<>();
    for (Shell shell : shells) {
      if (shell.angularMomentum() == 2) {
        blocks.add(SQUARES);
      }
      blocks.add(Matrix.identity(Math.min(3, shell.functions())));
    }
    Matrix spherical = Matrix.ofBlocks(blocks);
    int own = spherical.columns();
    shells.addAll(system.basis().shells());
    Matrix both =
        Matrix.of(OneElectron.overlap(new MolecularSystem(system.geometry(), new Basis(shells))));
    overlap = both.part(0, 0, own, own).overlaps(spherical, spherical);
    projection =
        overlap
            .spectrum()
            .inverseRoot()
            .times(spherical)
            .times(both.part(0, own, own, both.columns() - own));
  }

  /** An orbital's coefficients here. Their squares sum to its weight in the minimal basis. */
  double[] project(double[] orbital) {
    return projection.times(Matrix.of(orbital.length, 1, orbital)).toArray();
  }

  /** The exponent ζ of the most diffuse shell. */
  double leastExponent() {
    return leastExponent;
  }

  /** Fills the shells in Madelung's order, and keeps all those of the atom's own period. */
  private void addAtom(int atom, int atomicNumber) {
    int[][] electrons = new int[EFFECTIVE_N.length + 1][4];
    int period = 0;
    for (int left = atomicNumber; left > 0; ) {
      period++;
      for (int l : new int[] {0, 3, 2, 1}) {
        int n = period - Math.max(0, l - 1);
        if (n > l) {
          electrons[n][l] = Math.min(left, 4 * l + 2);
          left -= electrons[n][l];
        }
      }
    }
    for (int n = 1; n <= period; n++) {
      for (int l = 0; l < Math.min(n, n == period ? 2 : 3); l++) {
        double exponent = (atomicNumber - screening(electrons, n, l)) / EFFECTIVE_N[n - 1];
        boolean valence = l == 2 ? n == period - 1 && electrons[period][1] == 0 : n == period;
        subshells.add(new Subshell(atom, n, l, valence, size));
        size += 2 * l + 1;
        Shell fit =
            FITS.computeIfAbsent(
                new Slater(l, EFFECTIVE_N[n - 1], exponent),
                key -> fitted(key.l(), key.n(), key.zeta()));
        shells.add(new Shell(atom, l, fit.exponents(), fit.coefficients()));
        leastExponent = Math.min(leastExponent, exponent);
      }
    }
  }

  /** Slater's screening, except that s and p screen their own d by 0.6 to give it its size. */
  private static double screening(int[][] electrons, int n, int l) {
    int sp = electrons[n][0] + electrons[n][1];
    double sum = l == 2 ? 0.6 * sp + 0.35 * (electrons[n][2] - 1) : 0.35 * (sp - 1);
    for (int lower = 1; lower < n; lower++) {
      sum += Arrays.stream(electrons[lower]).sum() * (l < 2 && lower == n - 1 ? 0.85 : 1);
    }
    return sum;
  }

  /** The least-squares fit of five Gaussians to r^(n − 1) exp(−ζr), on a logarithmic grid. */
  private static Shell fitted(int l, double n, double zeta) {
    double sameSize = zeta * zeta * (2 * l + 3) / ((2 * n + 1) * (2 * n + 2));
    double[] exponents =
        IntStream.range(-1, 4).mapToDouble(k -> sameSize * Math.pow(2.6, k)).toArray();
    DMatrixRMaj primitives = new DMatrixRMaj(30, exponents.length);
    DMatrixRMaj target = new DMatrixRMaj(primitives.getNumRows(), 1);
    for (int at = 0; at < target.getNumRows(); at++) {
      double r = 0.1 * Math.pow(1.2, at) / zeta;
      target.set(at, Math.pow(r, n + 0.5) * Math.exp(-zeta * r));
      for (int k = 0; k < exponents.length; k++) {
        double norm = Shell.primitiveFactor(exponents[k], Shell.components(l).get(0));
        primitives.set(at, k, norm * Math.pow(r, l + 1.5) * Math.exp(-exponents[k] * r * r));
      }
    }
    DMatrixRMaj fit = new DMatrixRMaj(exponents.length, 1);
    solve(primitives, target, fit);
    double norm = new Shell(0, l, exponents, fit.data).norm();
    return new Shell(0, l, exponents, Arrays.stream(fit.data).map(c -> c / norm).toArray());
  }
}
