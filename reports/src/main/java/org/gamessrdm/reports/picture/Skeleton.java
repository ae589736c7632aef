package org.gamessrdm.reports.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Radii;
import org.gamessrdm.model.Vector3;
import org.jspecify.annotations.Nullable;

/** A molecule as balls and sticks, in steps of a lattice. */
final class Skeleton {
  /** The customary colours, by atomic number. Other elements are violet. */
  private static final Map<Integer, Integer> COLOURS =
      Map.of(
          1, 0xF4F4F4, 5, 0xE8A9A9, 6, 0x3C3C3C, 7, 0x5A4FCF, 8, 0xD62F27, 9, 0x8FD673, 14,
          0xC9B38C, 15, 0xE07B1F, 16, 0xD9D032, 17, 0x3BA845);

  private static final int OTHER = 0xA87BB8;
  private static final int BOND = 0xB4B4B4;

  /** A stick, or a ball if its two ends are one. */
  private record Part(double[] from, double[] to, double radius, int colour) {}

  /** For each column of the lattice, the parts that reach into it. */
  private final List<List<Part>> columns = new ArrayList<>();

  private final double stick;

  Skeleton(Geometry geometry, Lattice lattice) {
    stick = 0.13 / lattice.spacing();
    for (int i = 0; i < lattice.counts()[0]; i++) {
      columns.add(new ArrayList<>());
    }
    List<Atom> atoms = geometry.atoms().stream().filter(atom -> atom.atomicNumber() > 0).toList();
    for (int a = 0; a < atoms.size(); a++) {
      Atom atom = atoms.get(a);
      double[] place = lattice.place(atom.position());
      double bohr = Math.min(0.62, 0.17 + 0.2 * Radii.braggSlater(atom.atomicNumber()));
      add(
          new Part(
              place,
              place,
              bohr / lattice.spacing(),
              COLOURS.getOrDefault(atom.atomicNumber(), OTHER)));
      for (Atom other : atoms.subList(0, a)) {
        if (Radii.bonded(atom, other)) {
          add(new Part(place, lattice.place(other.position()), stick, BOND));
        }
      }
    }
  }

  /** The radius of a stick. */
  double stick() {
    return stick;
  }

  private void add(Part part) {
    int first = (int) (Math.min(part.from()[0], part.to()[0]) - part.radius());
    int last = (int) (Math.max(part.from()[0], part.to()[0]) + part.radius());
    columns.subList(first, last + 1).forEach(column -> column.add(part));
  }

  /** The nearest ball or stick on the ray through (x,y). */
  @Nullable Hit hit(double x, double y) {
    Hit nearest = null;
    for (Part part : x < 0 || x >= columns.size() ? List.<Part>of() : columns.get((int) x)) {
      double[] from = part.from();
      double dx = part.to()[0] - from[0];
      double dy = part.to()[1] - from[1];
      double seen = dx * dx + dy * dy;
      double share = seen < 1e-9 ? 0 : ((x - from[0]) * dx + (y - from[1]) * dy) / seen;
      double asideX = x - from[0] - share * dx;
      double asideY = y - from[1] - share * dy;
      double left = part.radius() * part.radius() - asideX * asideX - asideY * asideY;
      if (left <= 0) {
        continue;
      }
      // The surface bulges from the axis along the direction that faces the viewer most.
      double[] facing = {0, 0, 1};
      double depth = from[2] + Math.sqrt(left);
      if (seen >= 1e-9) {
        double dz = part.to()[2] - from[2];
        facing = Vector3.unit(new double[] {-dx * dz, -dy * dz, seen});
        depth = from[2] + share * dz + Math.sqrt(left) / facing[2];
        share += Math.sqrt(left) / facing[2] * dz / (seen + dz * dz);
      }
      if (share >= 0 && share <= 1 && (nearest == null || depth > nearest.depth())) {
        double[] normal = Vector3.add(new double[] {asideX, asideY, 0}, Math.sqrt(left), facing);
        nearest = new Hit(depth, Vector3.unit(normal), part.colour());
      }
    }
    return nearest;
  }
}
