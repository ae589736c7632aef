package org.gamessrdm.model;

import java.util.List;

/** All nuclei, in the order of GAMESS's coordinate table. */
public record Geometry(List<Atom> atoms) {
  /** GAMESS's own factor, which gives back the ångströms of a user's input. */
  public static final double ANGSTROM_PER_BOHR = 0.52917724924;

  /**
   * In bohr: two printings of one geometry differ by less, and steps of an optimisation by more.
   */
  private static final double SAME_PLACE = 3e-6;

  /** Whether the nuclei are the same, to the digits of a log. */
  public boolean isSameAs(Geometry other) {
    boolean same = atoms.size() == other.atoms.size();
    for (int i = 0; same && i < atoms.size(); i++) {
      Atom a = atoms.get(i);
      Atom b = other.atoms.get(i);
      same = a.atomicNumber() == b.atomicNumber() && distance(a, b) < SAME_PLACE;
    }
    return same;
  }

  private static double distance(Atom a, Atom b) {
    return Vector3.distance(a.position(), b.position());
  }

  /** The nuclei's positions, from their mean position. */
  public List<double[]> centred() {
    double[] sum =
        atoms.stream().map(Atom::position).reduce(new double[3], (a, b) -> Vector3.add(a, 1, b));
    return atoms.stream()
        .map(atom -> Vector3.add(atom.position(), -1.0 / atoms.size(), sum))
        .toList();
  }

  /** The charge of all nuclei, as the electrons see it. */
  public double nuclearCharge() {
    return atoms.stream().mapToDouble(Atom::charge).sum();
  }

  /** The repulsion of the nuclei, in hartree. */
  public double nuclearRepulsion() {
    double energy = 0;
    for (int i = 0; i < atoms.size(); i++) {
      Atom a = atoms.get(i);
      for (Atom b : atoms.subList(0, i)) {
        if (a.charge() != 0 && b.charge() != 0) {
          energy += a.charge() * b.charge() / distance(a, b);
        }
      }
    }
    return energy;
  }
}
