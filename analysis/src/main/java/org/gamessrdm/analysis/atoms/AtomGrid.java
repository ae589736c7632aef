package org.gamessrdm.analysis.atoms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gamessrdm.analysis.grid.GaussLegendre;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Radii;
import org.gamessrdm.model.Vector3;

/**
 * Spheres of points about one atom, for integrals over its Becke cell (J. Chem. Phys. 88, 2547).
 * Their pole points at the nearest atom, so the grid turns with the molecule, and atoms that
 * symmetry relates get the same one.
 */
final class AtomGrid {
  /**
   * How close the points lie.
   *
   * @param step between spheres, in t
   * @param rings the most circles of latitude on a sphere
   * @param points about so many come of it for an atom
   */
  record Fineness(double step, int rings, int points) {
    /**
     * Either gives a delocalization index to about 2e-4. A cell reaches into the cores of its
     * neighbours, which beyond neon are tight enough to need the finer grid.
     */
    static Fineness of(List<Atom> atoms) {
      return atoms.stream().anyMatch(atom -> atom.atomicNumber() > 10)
          ? new Fineness(0.1, 20, 7500)
          : new Fineness(0.16, 12, 2300);
    }
  }

  /**
   * The points of one radius.
   *
   * @param points {@code [x, y or z][point]}
   * @param weights the volume of the cell that each stands for
   */
  record Sphere(double radius, double[][] points, double[] weights) {}

  private static final Map<Integer, double[][]> UNIT_SPHERES = new ConcurrentHashMap<>();

  private final List<Atom> atoms;
  private final int own;
  private final Fineness fineness;
  private final double[] centre;
  private final double[][] axes;
  private final double neighbour;

  /** The grid of one among the atoms that have cells. */
  AtomGrid(List<Atom> atoms, int own) {
    this.atoms = atoms;
    this.own = own;
    fineness = Fineness.of(atoms);
    centre = atoms.get(own).position();
    double[] bond = nearest(new double[3]);
    double[] pole = Vector3.unit(bond);
    double[] side = Vector3.unit(Vector3.cross(pole, nearest(pole)));
    axes = new double[][] {Vector3.cross(side, pole), side, pole};
    neighbour = Math.min(4, Vector3.length(bond));
  }

  /** The way to the nearest atom that is off an axis through this one; a long way if none is. */
  private double[] nearest(double[] axis) {
    double[] nearest = Vector3.scaled(Vector3.perpendicular(axis), 1e6);
    for (Atom atom : atoms) {
      double[] way = Vector3.add(atom.position(), -1, centre);
      double along = Vector3.dot(way, axis);
      if (Vector3.dot(way, way) - along * along > 0.01
          && Vector3.length(way) < Vector3.length(nearest)) {
        nearest = way;
      }
    }
    return nearest;
  }

  /** The spheres count from 0 outwards, without end. Their radius goes as exp(t − exp(−t)). */
  Sphere sphere(int number) {
    double t = fineness.step() * number - 1.4;
    double radius = Math.exp(t - Math.exp(-t)) / Math.cbrt(Math.max(1, atoms.get(own).charge()));
    double volume = Math.pow(radius, 3) * (1 + Math.exp(-t)) * fineness.step();
    // The cell is round near its nucleus, and has most shape at the distance of its neighbours.
    double share = radius > 2.5 * neighbour ? 0.45 : 1.25 * radius / neighbour;
    int rings = (int) Math.max(4, Math.min(fineness.rings(), share * fineness.rings() + 2));
    double[][] unit = UNIT_SPHERES.computeIfAbsent(rings, AtomGrid::unitSphere);
    double[][] points = new double[3][unit[0].length];
    for (int xyz = 0; xyz < 3; xyz++) {
      Arrays.fill(points[xyz], centre[xyz]);
      for (int axis = 0; axis < 3; axis++) {
        Multiples.add(radius * axes[axis][xyz], unit[axis], points[xyz]);
      }
    }
    double[] weights = new double[unit[0].length];
    Multiples.add(volume, unit[3], weights);
    keepOwnShare(points, weights);
    return new Sphere(radius, points, weights);
  }

  /** Points on so many circles of latitude, as {@code [x, y, z or weight][point]}. */
  private static double[][] unitSphere(int rings) {
    GaussLegendre polar = GaussLegendre.of(rings);
    double[][] rows = new double[4][2 * rings * rings];
    int count = 0;
    for (int ring = 0; ring < rings; ring++) {
      double height = polar.nodes()[ring];
      double width = Math.sqrt(1 - height * height);
      int around = 2 * (int) Math.ceil(Math.min(rings, 0.8 * rings * width + 1));
      for (int k = 0; k < around; k++, count++) {
        double angle = 2 * Math.PI * (k + 0.5 * (ring % 2)) / around;
        rows[0][count] = width * Math.cos(angle);
        rows[1][count] = width * Math.sin(angle);
        rows[2][count] = height;
        rows[3][count] = polar.weights()[ring] * 2 * Math.PI / around;
      }
    }
    for (int row = 0; row < rows.length; row++) {
      rows[row] = Arrays.copyOf(rows[row], count);
    }
    return rows;
  }

  /** Multiplies each weight by this atom's cell function over the sum of those of all atoms. */
  private void keepOwnShare(double[][] points, double[] weights) {
    double[][] distances = new double[atoms.size()][];
    double[][] cells = new double[atoms.size()][weights.length];
    for (int a = 0; a < cells.length; a++) {
      Atom atom = atoms.get(a);
      distances[a] = distances(points, atom);
      Arrays.fill(cells[a], 1);
      for (int b = 0; b < a; b++) {
        Atom other = atoms.get(b);
        double ratio =
            Radii.braggSlater(atom.atomicNumber()) / Radii.braggSlater(other.atomicNumber());
        divide(
            1 / Vector3.distance(atom.position(), other.position()),
            Math.max(-0.5, Math.min(0.5, (1 / ratio - ratio) / 4)),
            distances[a],
            distances[b],
            cells[a],
            cells[b]);
      }
    }
    for (int p = 0; p < weights.length; p++) {
      double sum = 0;
      for (double[] cell : cells) {
        sum += cell[p];
      }
      weights[p] *= cells[own][p] / sum;
    }
  }

  private static double[] distances(double[][] points, Atom atom) {
    double[] distances = new double[points[0].length];
    for (int p = 0; p < distances.length; p++) {
      double x = points[0][p] - atom.x();
      double y = points[1][p] - atom.y();
      double z = points[2][p] - atom.z();
      distances[p] = Math.sqrt(x * x + y * y + z * z);
    }
    return distances;
  }

  /** Becke's step between two atoms, smoothed three times and shifted towards the smaller. */
  private static void divide(
      double inverseLength, double shift, double[] toA, double[] toB, double[] a, double[] b) {
    for (int p = 0; p < a.length; p++) {
      double mu = (toA[p] - toB[p]) * inverseLength;
      mu += shift * (1 - mu * mu);
      mu *= 1.5 - 0.5 * mu * mu;
      mu *= 1.5 - 0.5 * mu * mu;
      mu *= 0.75 - 0.25 * mu * mu;
      a[p] *= 0.5 - mu;
      b[p] *= 0.5 + mu;
    }
  }
}
