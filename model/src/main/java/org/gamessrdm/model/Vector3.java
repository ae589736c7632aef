package org.gamessrdm.model;

/** Arithmetic on positions and directions, each an array of x, y and z. */
public final class Vector3 {
  private Vector3() {}

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** The vector a + factor · b. */
  public static double[] add(double[] a, double factor, double[] b) {
    return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
  }

  public static double[] scaled(double[] a, double factor) {
    return new double[] {factor * a[0], factor * a[1], factor * a[2]};
  }

  public static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double distance(double[] a, double[] b) {
    return length(add(a, -1, b));
  }

  public static double[] unit(double[] a) {
    return scaled(a, 1 / length(a));
  }

  /** The product of a matrix, given by its rows, and a vector. */
  public static double[] apply(double[][] rows, double[] a) {
    return new double[] {dot(rows[0], a), dot(rows[1], a), dot(rows[2], a)};
  }

  /** A unit vector at right angles to a unit vector; a laboratory axis where one will do. */
  public static double[] perpendicular(double[] a) {
    double[] lab = Lattice.labAxes()[Math.abs(a[0]) < 0.7 ? 0 : 1];
    return unit(add(lab, -dot(lab, a), a));
  }
}
