package org.gamessrdm.parsers.log;

import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.parsers.log.Nuclei.Site;

/**
 * Gathers single excitations from a reference determinant into a vector. Orbitals count from 0, the
 * first active one.
 *
 * <p>With all α creators before all β, each in ascending order, a†(a) a(i) on the reference is
 * (−1)^i times the determinant, apart from a sign that all excitations of a state share.
 *
 * @param space that of the excited states
 */
record CisExcitations(ActiveSpace space, CiVectorBuilder builder) {

  /** Gives a declaration the labels of the SCF orbitals, if the log prints them all. */
  static void label(Declaration declared, String group, Site site) {
    declared.group = group;
    declared.orbitalLabels.clear();
    for (OrbitalSet set : site.orbitals) {
      List<String> irreps = set.irreps();
      if (set.kind() == OrbitalSet.Kind.SCF
          && declared.core >= 0
          && irreps.size() > declared.core) {
        declared.orbitalLabels.clear();
        declared.orbitalLabels.addAll(irreps.subList(declared.core, irreps.size()));
      }
    }
  }

  /** Moves an electron of one spin in a closed shell. */
  void move(boolean alpha, int from, int to, double coefficient) {
    long[] moved = string(space.alpha(), from, to);
    long[] kept = string(space.alpha(), -1, -1);
    builder.add(alpha ? moved : kept, alpha ? kept : moved, signed(from, coefficient));
  }

  /** Turns an α electron of a high-spin reference into a β electron. */
  void flip(int from, int to, double coefficient) {
    builder.add(
        string(space.alpha() + 1, from, -1),
        string(space.beta() - 1, -1, to),
        signed(from, coefficient));
  }

  private static double signed(int from, double coefficient) {
    return from % 2 == 0 ? coefficient : -coefficient;
  }

  /** The first so many orbitals, less one and with another; −1 for none. */
  private long[] string(int filled, int hole, int particle) {
    return StringTable.stringOf(
        space.orbitals(),
        IntStream.concat(IntStream.range(0, filled), IntStream.of(particle))
            .filter(orbital -> orbital >= 0 && orbital != hole)
            .toArray());
  }
}
