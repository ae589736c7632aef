package org.gamessrdm.model;

import java.util.Set;

/** The sizes of atoms. */
public final class Radii {
  /** Bragg and Slater's, in picometres from hydrogen on, which has Becke's 35. */
  private static final String[] PICOMETRES =
      "35 140 145 105 85 70 65 60 50 150 180 150 125 110 100 100 100 180 220 180 160 140 135 140 140 140 135 135 135 135 130 125 115 115 115 190 235 200 180 155 145 145 135 130 135 140 160 155 155 145 145 140 140 210 260 215 195 185 185 185 185 185 185 180 175 175 175 175 175 175 175 155 145 135 135 130 135 135 135 150 190 180 160 190 145 210 180 215 195 180 180 175 175 175 175"
          .split(" ", -1);

  private static final Set<Integer> NOBLE_GASES = Set.of(2, 10, 18, 36, 54, 86);

  private Radii() {}

  /** The Bragg–Slater radius in bohr. A ghost counts as hydrogen. */
  public static double braggSlater(int atomicNumber) {
    int at = Math.max(0, Math.min(atomicNumber, PICOMETRES.length) - 1);
    return Integer.parseInt(PICOMETRES[at]) / 100.0 / Geometry.ANGSTROM_PER_BOHR;
  }

  /** Whether a chemist would draw a bond between two atoms, going by their distance alone. */
  public static boolean bonded(Atom a, Atom b) {
    return a.atomicNumber() > 0
        && b.atomicNumber() > 0
        && Vector3.distance(a.position(), b.position()) < covalent(a) + covalent(b) + 0.85;
  }

  /** The table gives a noble gas its size in a crystal; it bonds as the element before it does. */
  private static double covalent(Atom atom) {
    int number = atom.atomicNumber();
    return braggSlater(NOBLE_GASES.contains(number) ? number - 1 : number);
  }
}
