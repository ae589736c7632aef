package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The nuclear attraction between the gradients of the atomic orbitals, pVp = ⟨∇μ|V|∇ν⟩. A product
 * of two gradients is a sum of Hermite Gaussians too, of an order that is higher by two.
 */
final class GradientAttraction {
  private static final int WIDTH = IntegralKernels.WIDTH;

  private final List<Atom> nuclei;
  private final SymmetricMatrix matrix;
  private final GaussianProduct product = new GaussianProduct();
  private final IntegralKernels kernels = new ScalarIntegralKernels();

  /** The expansion of the product of two derivatives, laid out as that of the product itself. */
  private final double[] derivatives = new double[product.expansion.length];

  /** The potential energy of each Hermite Gaussian of the product. */
  private final double[] energies = new double[Hermite.count(Hermite.PAIR_ORDER + 2)];

  private final double[] places = new double[IntegralKernels.WIDTHS + WIDTH];
  private final double[] apart = new double[5 * WIDTH];
  private final double[] boys = new double[(Hermite.MAX_ORDER + 1) * WIDTH];
  private final double[] byNucleus = new double[energies.length * WIDTH];

  private GradientAttraction(MolecularSystem system) {
    nuclei = system.geometry().atoms();
    matrix = SymmetricMatrix.zero(system.basis().functions());
  }

  static SymmetricMatrix of(MolecularSystem system) {
    GradientAttraction integrals = new GradientAttraction(system);
    List<ShellGroup> groups = ShellGroup.of(system);
    for (int m = 0; m < groups.size(); m++) {
      for (int n = 0; n <= m; n++) {
        integrals.addPair(groups.get(m), groups.get(n));
      }
    }
    return integrals.matrix;
  }

  private void addPair(ShellGroup first, ShellGroup second) {
    for (int k = 0; k < first.exponents.length; k++) {
      for (int l = 0; l < second.exponents.length; l++) {
        if (!product.set(first, k, second, l, 1)) {
          continue;
        }
        setEnergies(first.momentum + second.momentum + 2);
        setDerivatives(first.momentum, first.exponents[k], second.momentum, second.exponents[l]);
        for (int a = 0; a < first.size(); a++) {
          for (int b = 0; b < (first.equals(second) ? a + 1 : second.size()); b++) {
            matrix.packed()[Combinatorics.triangle(first.functions[a], second.functions[b])] +=
                first.coefficients[k][a]
                    * second.coefficients[l][b]
                    * product.charge
                    * element(first.powers[a], second.powers[b]);
          }
        }
      }
    }
  }

  /** The nuclei stand side by side in the kernels' lanes, as primitive pairs without width. */
  private void setEnergies(int order) {
    int count = Hermite.count(order);
    Arrays.fill(energies, 0, count, 0);
    PrimitivePair pair = new PrimitivePair(product.width, product.centre, energies, 0);
    for (int from = 0; from < nuclei.size(); from += WIDTH) {
      int used = Math.min(WIDTH, nuclei.size() - from);
      for (int lane = 0; lane < used; lane++) {
        Atom nucleus = nuclei.get(from + lane);
        places[lane] = nucleus.x();
        places[WIDTH + lane] = nucleus.y();
        places[2 * WIDTH + lane] = nucleus.z();
      }
      kernels.auxiliary(used, order, places, pair, 1, apart, boys);
      kernels.recur(used, order, apart, boys, byNucleus);
      for (int lane = 0; lane < used; lane++) {
        double charge = nuclei.get(from + lane).charge();
        for (int h = 0; h < count; h++) {
          energies[h] -= charge * byNucleus[h * WIDTH + lane];
        }
      }
    }
  }

  private void setDerivatives(int firstMomentum, double a, int secondMomentum, double b) {
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i <= firstMomentum; i++) {
        for (int j = 0; j <= secondMomentum; j++) {
          for (int t = 0; t <= i + j + 2; t++) {
            derivatives[GaussianProduct.index(axis, i, j, t)] =
                product.ofDerivatives(axis, i, a, j, b, t);
          }
        }
      }
    }
  }

  /** The integral between two components, summed over the axis that is differentiated. */
  private double element(int[] i, int[] j) {
    int xAt = GaussianProduct.index(0, i[0], j[0], 0);
    int yAt = GaussianProduct.index(1, i[1], j[1], 0);
    int zAt = GaussianProduct.index(2, i[2], j[2], 0);
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double[] x = axis == 0 ? derivatives : product.expansion;
      double[] y = axis == 1 ? derivatives : product.expansion;
      double[] z = axis == 2 ? derivatives : product.expansion;
      for (int t = i[0] + j[0] + (axis == 0 ? 2 : 0); t >= 0; t--) {
        for (int u = i[1] + j[1] + (axis == 1 ? 2 : 0); u >= 0; u--) {
          for (int v = i[2] + j[2] + (axis == 2 ? 2 : 0); v >= 0; v--) {
            sum += x[xAt + t] * y[yAt + u] * z[zAt + v] * energies[Hermite.index(t, u, v)];
          }
        }
      }
    }
    return sum;
  }
}
