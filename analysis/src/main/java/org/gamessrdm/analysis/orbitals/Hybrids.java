package org.gamessrdm.analysis.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Radii;
import org.gamessrdm.model.Vector3;

/**
 * Divides each atom's valence s and p orbitals as a Lewis structure does, from the geometry alone:
 * a σ hybrid towards each neighbour, a π orbital where a neighbour has one beside it, and lone
 * pairs for the rest, which on a metal keep the names s and p.
 */
final class Hybrids {
  /** An orbital of one atom, by its coefficients of s, x, y and z. */
  record Hybrid(String kind, double[] coefficients) {}

  /** The atomic number that ends each period. */
  private static final int[] NOBLE_GASES = {2, 10, 18, 36, 54, 86, 118};

  private final List<Atom> atoms;
  private final boolean[][] bonded;

  Hybrids(List<Atom> atoms) {
    this.atoms = atoms;
    int count = atoms.size();
    bonded = new boolean[count][count];
    for (int a = 0; a < count; a++) {
      Atom atom = atoms.get(a);
      List<Atom> others =
          atoms.stream().filter(b -> !b.equals(atom) && b.atomicNumber() > 0).toList();
      // An atom at the end of a stretched bond keeps its nearest neighbours.
      double reach =
          atom.atomicNumber() == 0 || others.stream().anyMatch(b -> Radii.bonded(atom, b))
              ? 0
              : 1.1 * others.stream().mapToDouble(b -> distance(atom, b)).min().orElse(0);
      for (Atom other : others) {
        if (Radii.bonded(atom, other) || distance(atom, other) < reach) {
          bonded[a][atoms.indexOf(other)] = true;
          bonded[atoms.indexOf(other)][a] = true;
        }
      }
    }
  }

  private static double distance(Atom a, Atom b) {
    return Vector3.distance(a.position(), b.position());
  }

  int[] neighbours(int atom) {
    return IntStream.range(0, atoms.size()).filter(b -> bonded[atom][b]).toArray();
  }

  /** An atom's orthonormal hybrids. From nitrogen's group on, an unpartnered p is a lone pair. */
  List<Hybrid> of(int atom) {
    List<Hybrid> hybrids = new ArrayList<>();
    if (atoms.get(atom).atomicNumber() <= 2) {
      return List.of(new Hybrid("σ", new double[] {1, 0, 0, 0}));
    }
    bonds(atom).forEach(bond -> add(hybrids, "σ", 0.5, Vector3.scaled(bond, Math.sqrt(0.75))));
    List<double[]> across = across(atom);
    for (int other : neighbours(atom)) {
      if (atoms.get(other).atomicNumber() == atoms.get(atom).atomicNumber()
          || (isInPBlock(atom) && isInPBlock(other))) {
        for (double[] partner : across(other)) {
          double[] beside = new double[3];
          for (double[] own : across) {
            beside = Vector3.add(beside, Vector3.dot(own, partner), own);
          }
          add(hybrids, "π", 0, beside);
        }
      }
    }
    across.forEach(own -> add(hybrids, toNobleGas(atom) > 3 ? "p" : "n", 0, own));
    add(hybrids, isInPBlock(atom) ? "n" : "s", 1, new double[3]);
    Arrays.stream(Lattice.labAxes())
        .forEach(axis -> add(hybrids, isInPBlock(atom) ? "n" : "p", 0, axis));
    return hybrids;
  }

  /** Adds the part that is new, unless it is small: p orbitals at over 65° make no π bond. */
  private static void add(List<Hybrid> hybrids, String kind, double s, double[] p) {
    double[] rest = {s, p[0], p[1], p[2]};
    for (Hybrid earlier : hybrids) {
      Multiples.add(-Dot.of(rest, earlier.coefficients()), earlier.coefficients(), rest);
    }
    double length = Dot.norm(rest);
    if (length > 0.42) {
      hybrids.add(new Hybrid(kind, Arrays.stream(rest).map(c -> c / length).toArray()));
    }
  }

  private List<double[]> bonds(int atom) {
    return Arrays.stream(neighbours(atom))
        .mapToObj(
            b -> Vector3.unit(Vector3.add(atoms.get(b).position(), -1, atoms.get(atom).position())))
        .toList();
  }

  /** The directions of the p orbitals that lie across all of an atom's bonds. */
  private List<double[]> across(int atom) {
    List<double[]> bonds = bonds(atom);
    if (atoms.get(atom).atomicNumber() <= 2 || bonds.isEmpty() || bonds.size() > 3) {
      return List.of();
    }
    double[] first = bonds.get(0);
    if (bonds.size() == 1 || (bonds.size() == 2 && Vector3.dot(first, bonds.get(1)) < -0.98)) {
      double[] one = Vector3.perpendicular(first);
      return List.of(one, Vector3.cross(first, one));
    }
    double[] third = bonds.size() == 3 ? bonds.get(2) : new double[3];
    double[] normal =
        Vector3.unit(
            Vector3.cross(Vector3.add(first, -1, third), Vector3.add(bonds.get(1), -1, third)));
    // A pyramidal amine has a lone pair instead. A carbon keeps its π bond when it bends.
    return toNobleGas(atom) <= 3 && Math.abs(Vector3.dot(normal, first)) > 0.2
        ? List.of()
        : List.of(normal);
  }

  private boolean isInPBlock(int atom) {
    return toNobleGas(atom) < 6;
  }

  private int toNobleGas(int atom) {
    int number = atoms.get(atom).atomicNumber();
    return Arrays.stream(NOBLE_GASES).filter(gas -> gas >= number).findFirst().orElse(number)
        - number;
  }
}
