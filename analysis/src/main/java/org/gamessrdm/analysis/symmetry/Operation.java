package org.gamessrdm.analysis.symmetry;

import java.util.Arrays;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Vector3;

/**
 * A rotation about the molecule's centre, followed by the inversion if it is improper. A reflection
 * is thus a half turn about its normal, and the inversion.
 *
 * @param matrix by rows; it takes a position r to matrix · r
 */
record Operation(double[][] matrix) {
  static final Operation IDENTITY = new Operation(Lattice.labAxes());
  static final Operation INVERSION = IDENTITY.inverted();

  /** Angles and matrix elements that differ by less are the same; geometries are not exact. */
  static final double CLOSE = 0.05;

  static Operation rotation(double[] axis, double angle) {
    double[][] rows = Lattice.labAxes();
    for (int i = 0; i < 3; i++) {
      double[] turned =
          Vector3.add(
              Vector3.scaled(rows[i], Math.cos(angle)),
              Math.sin(angle),
              Vector3.cross(rows[i], axis));
      rows[i] = Vector3.add(turned, (1 - Math.cos(angle)) * axis[i], axis);
    }
    return new Operation(rows);
  }

  static Operation reflection(double[] normal) {
    return rotation(normal, Math.PI).inverted();
  }

  /** This operation, followed by the inversion. */
  Operation inverted() {
    return new Operation(
        Arrays.stream(matrix).map(row -> Vector3.scaled(row, -1)).toArray(double[][]::new));
  }

  Operation inverse() {
    double[][] rows = new double[3][3];
    for (int at = 0; at < 9; at++) {
      rows[at / 3][at % 3] = matrix[at % 3][at / 3];
    }
    return new Operation(rows);
  }

  Operation after(Operation first) {
    double[][] columns = first.inverse().matrix;
    return new Operation(
        Arrays.stream(matrix).map(row -> Vector3.apply(columns, row)).toArray(double[][]::new));
  }

  boolean is(Operation other) {
    for (int at = 0; at < 9; at++) {
      if (Math.abs(matrix[at / 3][at % 3] - other.matrix[at / 3][at % 3]) > CLOSE) {
        return false;
      }
    }
    return true;
  }

  boolean isProper() {
    return Vector3.dot(matrix[0], Vector3.cross(matrix[1], matrix[2])) > 0;
  }

  /** The angle θ, from 0 to π, of a rotation C(θ) or of a rotation-reflection S(θ). */
  double angle() {
    double trace = matrix[0][0] + matrix[1][1] + matrix[2][2];
    return Math.acos(Math.max(-1, Math.min(1, (trace + (isProper() ? -1 : 1)) / 2)));
  }

  /** Whether it is the rotation Cn, or else the rotation-reflection Sn; S1 is a reflection. */
  boolean is(boolean proper, int n) {
    return isProper() == proper && Math.abs(angle() - (n == 1 ? 0 : 2 * Math.PI / n)) < CLOSE;
  }

  /** The axis of the rotation, or the normal of the reflection; either of its two directions. */
  double[] axis() {
    double[][] turn = isProper() ? matrix : inverted().matrix;
    double cosine = (turn[0][0] + turn[1][1] + turn[2][2] - 1) / 2;
    int i = turn[0][0] >= Math.max(turn[1][1], turn[2][2]) ? 0 : turn[1][1] >= turn[2][2] ? 1 : 2;
    // The symmetric part is cos θ + (1 − cos θ) a aᵀ.
    double[] row = {turn[i][0] + turn[0][i], turn[i][1] + turn[1][i], turn[i][2] + turn[2][i]};
    row[i] -= 2 * cosine;
    return Vector3.unit(row);
  }
}
