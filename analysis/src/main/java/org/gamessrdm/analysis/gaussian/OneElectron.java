package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Vector3;

/** One-electron matrices over the Cartesian atomic orbitals, in GAMESS's order and scaling. */
public final class OneElectron {
  /** Products of primitives that are smaller than this attract nothing. */
  private static final double NEGLIGIBLE = 1e-18;

  private OneElectron() {}

  private static SymmetricMatrix matrix(
      MolecularSystem system, int extra, GaussianProduct.Operator operator) {
    return GaussianProduct.matrix(
        ShellGroup.of(system), system.basis().functions(), extra, operator);
  }

  public static SymmetricMatrix overlap(MolecularSystem system) {
    return matrix(
        system,
        0,
        (product, i, j) -> product.coefficient(0, i[0], j[0], 0) * product.across(0, i, j));
  }

  /** The matrix of x, y or z, in bohr from the origin. */
  public static SymmetricMatrix position(MolecularSystem system, int axis) {
    // Of the Hermite Gaussians about P, only Λ₀ has a charge and only Λ₁ a first moment.
    return matrix(
        system,
        0,
        (product, i, j) ->
            (product.coefficient(axis, i[axis], j[axis], 1)
                    + product.centre[axis] * product.coefficient(axis, i[axis], j[axis], 0))
                * product.across(axis, i, j));
  }

  /** Half the overlap of the functions' gradients. */
  public static SymmetricMatrix kinetic(MolecularSystem system) {
    return matrix(
        system,
        1,
        (product, i, j) -> {
          double sum = 0;
          for (int axis = 0; axis < 3; axis++) {
            sum += product.ofDerivatives(axis, i[axis], j[axis], 0) * product.across(axis, i, j);
          }
          return sum / 2;
        });
  }

  /**
   * The one-electron Hamiltonian: kinetic energy, nuclear attraction, core potentials, relativity.
   */
  public static SymmetricMatrix core(MolecularSystem system) {
    SymmetricMatrix matrix = withoutAttraction(system, new Workers(1));
    Multiples.add(1, attraction(system).packed(), matrix.packed());
    return matrix;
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
    Matrix rows = Matrix.of(set, first, count);
    return SymmetricMatrix.of(count, Matrix.of(matrix).overlaps(rows, rows)::get);
  }

  /** The potential energy in the field of all nuclei, whose diagonal is negative. */
  public static SymmetricMatrix attraction(MolecularSystem system) {
    SymmetricMatrix matrix = SymmetricMatrix.zero(system.basis().functions());
    for (PairBatch batch : PairBatch.of(ShellGroup.of(system), group -> 1, NEGLIGIBLE)) {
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

  /** The nuclear attraction between the functions' gradients, pVp = ⟨∇μ|V|∇ν⟩. */
  static SymmetricMatrix gradientAttraction(MolecularSystem system) {
    return matrix(system, 1, new GradientAttraction(system.geometry().atoms()));
  }

  /** A product of two gradients is a sum of Hermite Gaussians too, of an order higher by two. */
  private static final class GradientAttraction implements GaussianProduct.Operator {
    private final List<Atom> nuclei;
    private final double[] radial = new double[Hermite.PAIR_ORDER + 3];
    private final double[] potential = new double[Hermite.count(Hermite.PAIR_ORDER + 2)];

    /** The potential energy of each Hermite Gaussian of the product. */
    private final double[] energies = new double[potential.length];

    GradientAttraction(List<Atom> nuclei) {
      this.nuclei = nuclei;
    }

    @Override
    public boolean prepare(GaussianProduct product) {
      int order = product.order + 2;
      double exponent = 1 / product.width;
      Arrays.fill(energies, 0, Hermite.count(order), 0);
      for (Atom nucleus : nuclei) {
        double[] apart = Vector3.add(product.centre, -1, nucleus.position());
        Boys.fill(order, exponent * Vector3.dot(apart, apart), radial, 0, 1);
        double scale = -nucleus.charge() * Math.sqrt(exponent) / Boys.TAIL;
        for (int n = 0; n <= order; n++, scale *= -2 * exponent) {
          radial[n] *= scale;
        }
        Hermite.differentiate(order, apart, radial, potential);
        for (int h = Hermite.count(order) - 1; h >= 0; h--) {
          energies[h] += potential[h];
        }
      }
      return true;
    }

    @Override
    public double between(GaussianProduct product, int[] i, int[] j) {
      double sum = 0;
      for (int axis = 0; axis < 3; axis++) {
        for (int t = 0; t <= i[axis] + j[axis] + 2; t++) {
          sum +=
              product.ofDerivatives(axis, i[axis], j[axis], t)
                  * product.across(axis, i, j, t, energies);
        }
      }
      return sum;
    }
  }
}
