package org.gamessrdm.model;

/**
 * A regular grid of points, in bohr. Point (i,j,k) lies at origin + spacing · (i a + j b + k c).
 *
 * @param axes the unit vectors a, b and c, at right angles
 * @param counts the points along each axis
 */
public record Lattice(double[] origin, double[][] axes, double spacing, int[] counts) {
  /** The laboratory's x, y and z. */
  public static double[][] labAxes() {
    return new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  }

  /** A box that reaches {@code margin} beyond the nuclei. */
  public static Lattice around(Geometry geometry, double[][] axes, double margin, double spacing) {
    double[] origin = new double[3];
    int[] counts = new int[3];
    for (int n = 0; n < 3; n++) {
      double[] axis = axes[n];
      var reach =
          geometry.atoms().stream()
              .mapToDouble(a -> Vector3.dot(a.position(), axis))
              .summaryStatistics();
      counts[n] = 1 + (int) Math.ceil((reach.getMax() - reach.getMin() + 2 * margin) / spacing);
      double first = (reach.getMax() + reach.getMin() - (counts[n] - 1) * spacing) / 2;
      origin = Vector3.add(origin, first, axis);
    }
    return new Lattice(origin, axes, spacing, counts);
  }

  public int size() {
    return Memory.doubles((double) counts[0] * counts[1] * counts[2], "a grid");
  }

  /** The place of a point among a volume's values: k runs fastest, as in a cube file. */
  public int index(int i, int j, int k) {
    return (i * counts[1] + j) * counts[2] + k;
  }

  /** The x, y or z of a point. */
  public double coordinate(int xyz, int i, int j, int k) {
    return origin[xyz] + spacing * (i * axes[0][xyz] + j * axes[1][xyz] + k * axes[2][xyz]);
  }

  /** The (i,j,k) of any position, which need not be whole numbers. */
  public double[] place(double[] position) {
    return Vector3.scaled(Vector3.apply(axes, Vector3.add(position, -1, origin)), 1 / spacing);
  }
}
