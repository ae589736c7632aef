package org.gamessrdm.model;

import static org.gamessrdm.model.Vector3.cross;
import static org.gamessrdm.model.Vector3.dot;
import static org.gamessrdm.model.Vector3.length;

import java.util.List;

/**
 * A distance, an angle or a dihedral angle.
 *
 * @param atoms two, three or four, numbered from 1 as in GAMESS's table of coordinates
 */
public record InternalCoordinate(List<Integer> atoms) {
  /** Under this sine, three atoms are in a line and span no plane. */
  private static final double LINEAR = 1e-6;

  public InternalCoordinate {
    atoms = List.copyOf(atoms);
    if (atoms.size() < 2
        || atoms.size() > 4
        || atoms.stream().filter(atom -> atom >= 1).distinct().count() < atoms.size()) {
      throw new IllegalArgumentException("expected different atoms from 1 up, found " + atoms);
    }
  }

  /**
   * In ångström or degrees. A dihedral lies in (−180, 180] and has IUPAC's sign: it is positive if,
   * seen along the middle bond, the near bond must turn clockwise to cover the far one.
   *
   * @throws IllegalArgumentException if the geometry does not define it
   */
  public double in(Geometry geometry) {
    int count = geometry.atoms().size();
    for (int atom : atoms) {
      if (atom > count) {
        throw new IllegalArgumentException("expected atom " + atom + ", found only " + count);
      }
    }
    double[] first = bond(geometry, 0);
    if (atoms.size() == 2) {
      return rounded(length(first) * Geometry.ANGSTROM_PER_BOHR, 1e8);
    }
    double[] middle = bond(geometry, 1);
    double[] near = cross(first, middle);
    if (atoms.size() == 3) {
      return degrees(length(near), -dot(first, middle));
    }
    double[] last = bond(geometry, 2);
    double[] far = cross(middle, last);
    if (length(near) <= LINEAR * length(first) * length(middle)
        || length(far) <= LINEAR * length(middle) * length(last)) {
      throw new IllegalArgumentException("expected a dihedral, found three of its atoms in a line");
    }
    double dihedral = degrees(length(middle) * dot(first, far), dot(near, far));
    return dihedral == -180 ? 180 : dihedral;
  }

  private double[] bond(Geometry geometry, int place) {
    Atom from = geometry.atoms().get(atoms.get(place) - 1);
    Atom to = geometry.atoms().get(atoms.get(place + 1) - 1);
    return Vector3.add(to.position(), -1, from.position());
  }

  private static double degrees(double sine, double cosine) {
    return rounded(Math.toDegrees(Math.atan2(sine, cosine)), 1e6);
  }

  /** Further digits are only the rounding of the log's coordinates. */
  private static double rounded(double value, double scale) {
    return Math.round(value * scale) / scale;
  }
}
