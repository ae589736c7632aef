package org.gamessrdm.analysis.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Shell;

/** The values of molecular orbitals at points. An instance may serve several threads at once. */
public final class OrbitalValues {
  /**
   * A shell, with the orbitals' coefficients.
   *
   * @param weights of the bare exponentials
   * @param reach the r² beyond which each primitive adds less than the tolerance to any orbital
   * @param shares {@code [component][orbital]}, with the component's own normalisation
   */
  private record Term(
      double[] centre,
      List<String> components,
      double[] exponents,
      double[] weights,
      double[] reach,
      double farthest,
      double[][] shares) {}

  private final List<Term> terms = new ArrayList<>();
  private final int orbitals;

  /**
   * For all orbitals of a set.
   *
   * @param tolerance what a primitive Gaussian may add to a value and still be left out
   */
  public OrbitalValues(MolecularSystem system, OrbitalSet set, double tolerance) {
    orbitals = set.count();
    int function = 0;
    for (Shell shell : system.basis().shells()) {
      List<String> components = Shell.components(shell.angularMomentum());
      double[][] shares = new double[components.size()][orbitals];
      double largest = 0;
      for (int c = 0; c < shares.length; c++, function++) {
        double norm =
            Shell.primitiveFactor(1, components.get(c))
                / Shell.primitiveFactor(1, components.get(0));
        for (int orbital = 0; orbital < orbitals; orbital++) {
          shares[c][orbital] = norm * set.coefficient(orbital, function);
          largest = Math.max(largest, Math.abs(shares[c][orbital]));
        }
      }
      double[] exponents = shell.exponents();
      double[] weights = new double[exponents.length];
      double[] reach = new double[exponents.length];
      for (int k = 0; k < exponents.length; k++) {
        weights[k] =
            shell.coefficients()[k] * Shell.primitiveFactor(exponents[k], components.get(0));
        double logarithm = Math.log(Math.abs(weights[k]) * largest / tolerance);
        reach[k] = Math.max(0, logarithm / exponents[k]);
        // The factor r^l carries a function a little further than its exponential alone.
        reach[k] += shell.angularMomentum() * 0.6 * Math.log(Math.max(1, reach[k])) / exponents[k];
      }
      double[] centre = system.geometry().atoms().get(shell.atom()).position();
      double farthest = Arrays.stream(reach).max().orElse(0);
      terms.add(new Term(centre, components, exponents, weights, reach, farthest, shares));
    }
  }

  public int orbitals() {
    return orbitals;
  }

  /**
   * The values as {@code [orbital][point]}. It is quickest for a few hundred points that lie close
   * together, since shells that reach none of them are passed over.
   *
   * @param points {@code [x, y or z][point]}, in bohr
   */
  public double[][] at(double[][] points) {
    int count = points[0].length;
    double[][] values = new double[orbitals][count];
    double[][] offset = new double[3][count];
    double[] squared = new double[count];
    double[] radial = new double[count];
    double[] function = new double[count];
    double[] centre = {};
    double nearest = 0;
    for (Term term : terms) {
      if (!Arrays.equals(centre, term.centre())) {
        centre = term.centre();
        nearest = measure(points, centre, offset, squared);
      }
      if (nearest >= term.farthest()) {
        continue;
      }
      Arrays.fill(radial, 0);
      for (int k = 0; k < term.exponents().length; k++) {
        if (nearest < term.reach()[k]) {
          addPrimitive(term.weights()[k], term.exponents()[k], term.reach()[k], squared, radial);
        }
      }
      for (int c = 0; c < term.components().size(); c++) {
        System.arraycopy(radial, 0, function, 0, count);
        String letters = term.components().get(c);
        for (int n = 0; n < letters.length(); n++) {
          multiply(function, offset[letters.charAt(n) - 'x']);
        }
        for (int orbital = 0; orbital < orbitals; orbital++) {
          Multiples.add(term.shares()[c][orbital], function, values[orbital]);
        }
      }
    }
    return values;
  }

  /** Sets each point's offset and r² from a centre, and returns the least r². */
  private static double measure(
      double[][] points, double[] centre, double[][] offset, double[] squared) {
    double least = Double.MAX_VALUE;
    for (int p = 0; p < squared.length; p++) {
      double x = points[0][p] - centre[0];
      double y = points[1][p] - centre[1];
      double z = points[2][p] - centre[2];
      offset[0][p] = x;
      offset[1][p] = y;
      offset[2][p] = z;
      squared[p] = x * x + y * y + z * z;
      least = squared[p] < least ? squared[p] : least;
    }
    return least;
  }

  private static void addPrimitive(
      double weight, double exponent, double reach, double[] squared, double[] radial) {
    double last = -1;
    double value = 0;
    for (int p = 0; p < squared.length; p++) {
      if (squared[p] < reach) {
        // Neighbours on a ring about a bond are equally far from both its atoms, but for round-off.
        if (Math.abs(squared[p] - last) > 1e-14 * last) {
          last = squared[p];
          value = weight * Math.exp(-exponent * last);
        }
        radial[p] += value;
      }
    }
  }

  private static void multiply(double[] target, double[] factors) {
    for (int p = 0; p < target.length; p++) {
      target[p] *= factors[p];
    }
  }
}
