package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** One-electron matrices over the Cartesian atomic orbitals, in GAMESS's order and scaling. */
public final class OneElectron {
  /** Products of primitives that are smaller than this attract nothing. */
  private static final double NEGLIGIBLE = 1e-18;

  private OneElectron() {}

  /** A factor along one axis, between the powers i and j of primitives with exponents a and b. */
  private interface Factor {
    double of(GaussianProduct product, int axis, int i, double a, int j, double b);
  }

  public static SymmetricMatrix overlap(MolecularSystem system) {
    return separable(ShellGroup.of(system), system.basis().functions(), null);
  }

  /** The matrices of x, y and z, in bohr from the origin. */
  public static List<SymmetricMatrix> position(MolecularSystem system) {
    List<ShellGroup> groups = ShellGroup.of(system);
    List<SymmetricMatrix> matrices = new ArrayList<>();
    for (int n = 0; n < 3; n++) {
      int wanted = n;
      // Of the Hermite Gaussians about P, only Λ₀ has a charge and only Λ₁ a first moment.
      Factor moment =
          (product, axis, i, a, j, b) ->
              axis != wanted
                  ? 0
                  : product.coefficient(axis, i, j, 1)
                      + product.centre[axis] * product.coefficient(axis, i, j, 0);
      matrices.add(separable(groups, system.basis().functions(), moment));
    }
    return matrices;
  }

  /**
   * The one-electron Hamiltonian: kinetic energy, nuclear attraction, core potentials, relativity.
   */
  public static SymmetricMatrix core(MolecularSystem system) {
    SymmetricMatrix rest = withoutAttraction(system, new Workers(1));
    SymmetricMatrix attraction = attraction(system);
    return SymmetricMatrix.of(rest.order(), (i, j) -> rest.get(i, j) + attraction.get(i, j));
  }

  /** The rest of {@link #core}; the attraction comes almost free with the repulsion integrals. */
  static SymmetricMatrix withoutAttraction(MolecularSystem system, Workers workers) {
    SymmetricMatrix matrix = kinetic(system);
    CorePotentialIntegrals.addTo(matrix, system, workers);
    RelativisticIntegrals.addTo(matrix, system);
    return matrix;
  }

  /** A matrix over atomic orbitals, taken to {@code count} orbitals of a set from {@code first}. */
  public static SymmetricMatrix toOrbitals(
      SymmetricMatrix matrix, OrbitalSet set, int first, int count) {
    int functions = set.functions();
    MatrixView rows = Matrix.of(set, first, count).view();
    Kernels kernels = Kernels.forWork(4.0 * count * functions * functions);
    double[] square = new Projection(kernels, functions, count).apply(matrix, rows);
    return SymmetricMatrix.of(count, (p, q) -> square[p * count + q]);
  }

  public static SymmetricMatrix kinetic(MolecularSystem system) {
    return separable(ShellGroup.of(system), system.basis().functions(), OneElectron::kineticAlong);
  }

  /** The potential energy in the field of all nuclei, whose diagonal is negative. */
  public static SymmetricMatrix attraction(MolecularSystem system) {
    List<ShellGroup> groups = ShellGroup.of(system);
    double[] weights = new double[groups.size()];
    Arrays.fill(weights, 1);
    SymmetricMatrix matrix = SymmetricMatrix.zero(system.basis().functions());
    for (PairBatch batch : PairBatch.of(groups, weights, NEGLIGIBLE)) {
      addAttraction(
          batch, new Repulsion(batch, new ScalarIntegralKernels(), 0), system.geometry(), matrix);
    }
    return matrix;
  }

  /** The nuclei are one more ket, of primitive pairs without width. */
  static void addAttraction(
      PairBatch batch, Repulsion repulsion, Geometry geometry, SymmetricMatrix matrix) {
    List<PrimitivePair> nuclei = new ArrayList<>();
    for (Atom atom : geometry.atoms()) {
      double[] charge = {atom.charge()};
      nuclei.add(new PrimitivePair(0, atom.position(), charge, Double.MAX_VALUE));
    }
    double[] row = new double[batch.row()];
    PairClass point = new PairClass(new int[1][3], new int[1][3], 0);
    repulsion.compute(point, point.pattern(nuclei), nuclei, -1, row, 0);
    batch.addTo(matrix, row, 0);
  }

  /** The matrix of a sum of operators that each act along one axis, or else the overlap. */
  private static SymmetricMatrix separable(
      List<ShellGroup> groups, int functions, @Nullable Factor operator) {
    SymmetricMatrix matrix = SymmetricMatrix.zero(functions);
    GaussianProduct product = new GaussianProduct();
    for (int m = 0; m < groups.size(); m++) {
      for (int n = 0; n <= m; n++) {
        addPair(groups.get(m), groups.get(n), operator, product, matrix.packed());
      }
    }
    return matrix;
  }

  private static void addPair(
      ShellGroup first,
      ShellGroup second,
      @Nullable Factor operator,
      GaussianProduct product,
      double[] packed) {
    for (int k = 0; k < first.exponents.length; k++) {
      for (int l = 0; l < second.exponents.length; l++) {
        if (!product.set(first, k, second, l, operator == null ? 0 : 1)) {
          continue;
        }
        for (int a = 0; a < first.size(); a++) {
          for (int b = 0; b < (first.equals(second) ? a + 1 : second.size()); b++) {
            int[] i = first.powers[a];
            int[] j = second.powers[b];
            double overlap = 1;
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
              double along = product.coefficient(axis, i[axis], j[axis], 0);
              if (operator != null) {
                double factor =
                    operator.of(
                        product, axis, i[axis], first.exponents[k], j[axis], second.exponents[l]);
                sum = sum * along + overlap * factor;
              }
              overlap *= along;
            }
            packed[Combinatorics.triangle(first.functions[a], second.functions[b])] +=
                first.coefficients[k][a]
                    * second.coefficients[l][b]
                    * product.charge
                    * (operator == null ? overlap : sum);
          }
        }
      }
    }
  }

  /** Half the overlap of the two derivatives. */
  private static double kineticAlong(
      GaussianProduct product, int axis, int i, double a, int j, double b) {
    return 0.5 * product.ofDerivatives(axis, i, a, j, b, 0);
  }
}
