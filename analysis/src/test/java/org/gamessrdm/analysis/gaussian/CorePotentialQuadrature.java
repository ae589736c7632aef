package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * A core potential's matrix from the values of the atomic orbitals on a grid in r, θ and φ.
 *
 * @param radii the ends of the panels in r
 * @param angles the ends of the panels in θ
 * @param tilt the angle by which the grid's pole is turned from z towards x
 */
record CorePotentialQuadrature(double[] radii, double[] angles, int azimuths, double tilt) {
  /** The positive half of a rule of 20 points. */
  private static final double[][] RULE = SlowIntegrals.gaussLegendre(10);

  SymmetricMatrix matrix(MolecularSystem system, CorePotential potential) {
    int n = system.basis().functions();
    int projectors = potential.semilocal().size();
    List<double[]> sphere = sphere(projectors);
    Atom centre = system.geometry().atoms().get(potential.atom());
    SymmetricMatrix matrix = SymmetricMatrix.zero(n);
    for (double[] node : nodes(radii)) {
      double r = node[0];
      double local = node[1] * radial(potential.local(), r);
      double[][] waves = new double[projectors * projectors][n];
      for (double[] point : sphere) {
        double[] values =
            values(
                system,
                centre.x() + r * point[0],
                centre.y() + r * point[1],
                centre.z() + r * point[2]);
        addSquare(local * point[3], values, matrix);
        for (int lm = 0; lm < waves.length; lm++) {
          for (int a = 0; a < n; a++) {
            waves[lm][a] += point[3] * point[4 + lm] * values[a];
          }
        }
      }
      for (int lm = 0; lm < waves.length; lm++) {
        List<Term> terms = potential.semilocal().get((int) Math.sqrt(lm));
        addSquare(node[1] * radial(terms, r), waves[lm], matrix);
      }
    }
    return matrix;
  }

  /** Each point is x, y, z, its weight, and Y_lm at l² + l + m. */
  private List<double[]> sphere(int projectors) {
    List<double[]> points = new ArrayList<>();
    for (double[] node : nodes(angles)) {
      double sine = Math.sin(node[0]);
      double cosine = Math.cos(node[0]);
      for (int i = 0; i < azimuths; i++) {
        double phi = 2 * Math.PI * i / azimuths;
        double[] point = new double[4 + projectors * projectors];
        point[0] = sine * Math.cos(phi) * Math.cos(tilt) + cosine * Math.sin(tilt);
        point[1] = sine * Math.sin(phi);
        point[2] = cosine * Math.cos(tilt) - sine * Math.cos(phi) * Math.sin(tilt);
        point[3] = node[1] * sine * 2 * Math.PI / azimuths;
        for (int l = 0; l < projectors; l++) {
          for (int m = -l; m <= l; m++) {
            point[4 + l * l + l + m] = harmonic(l, m, node[0], phi);
          }
        }
        points.add(point);
      }
    }
    return points;
  }

  /** By Rodrigues' formula. */
  private static double harmonic(int l, int signed, double theta, double phi) {
    int m = Math.abs(signed);
    double sum = 0;
    for (int k = 0; l - m - 2 * k >= 0; k++) {
      sum +=
          Math.pow(-1, k)
              * factorial(2 * l - 2 * k)
              / (factorial(k) * factorial(l - k) * factorial(l - m - 2 * k))
              * Math.pow(Math.cos(theta), l - m - 2 * k);
    }
    double norm = (m == 0 ? 1 : 2) * (2 * l + 1) / (4 * Math.PI) * factorial(l - m);
    return Math.sqrt(norm / factorial(l + m))
        * sum
        / Math.pow(2, l)
        * Math.pow(Math.sin(theta), m)
        * (signed < 0 ? Math.sin(m * phi) : Math.cos(m * phi));
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  private static List<double[]> nodes(double[] ends) {
    List<double[]> nodes = new ArrayList<>();
    for (int i = 1; i < ends.length; i++) {
      double half = (ends[i] - ends[i - 1]) / 2;
      for (double[] point : RULE) {
        nodes.add(new double[] {ends[i] - half * (1 + point[0]), half * point[1]});
        nodes.add(new double[] {ends[i] - half * (1 - point[0]), half * point[1]});
      }
    }
    return nodes;
  }

  /** r² U(r). */
  private static double radial(List<Term> terms, double r) {
    return terms.stream()
        .mapToDouble(t -> t.coefficient() * Math.pow(r, t.n()) * Math.exp(-t.exponent() * r * r))
        .sum();
  }

  private static double[] values(MolecularSystem system, double x, double y, double z) {
    double[] values = new double[system.basis().functions()];
    int start = 0;
    for (Shell shell : system.basis().shells()) {
      Atom atom = system.geometry().atoms().get(shell.atom());
      double[] d = {x - atom.x(), y - atom.y(), z - atom.z()};
      List<String> components = Shell.components(shell.angularMomentum());
      for (int k = 0; k < shell.exponents().length; k++) {
        double exponent = shell.exponents()[k];
        double gaussian = Math.exp(-exponent * (d[0] * d[0] + d[1] * d[1] + d[2] * d[2]));
        for (int a = 0; a < components.size() && gaussian > 1e-30; a++) {
          String letters = components.get(a);
          double value = shell.coefficients()[k] * Shell.primitiveFactor(exponent, letters);
          for (int at = 0; at < letters.length(); at++) {
            value *= d[letters.charAt(at) - 'x'];
          }
          values[start + a] += value * gaussian;
        }
      }
      start += shell.functions();
    }
    return values;
  }

  private static void addSquare(double weight, double[] values, SymmetricMatrix matrix) {
    double[] packed = matrix.packed();
    for (int a = 0, at = 0; a < values.length; a++) {
      double factor = weight * values[a];
      for (int b = 0; b <= a; b++) {
        packed[at++] += factor * values[b];
      }
    }
  }
}
