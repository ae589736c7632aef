package org.gamessrdm.parsers.log;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;

/** Counts the CSFs within occupation limits, by walking the Shavitt graph an orbital at a time. */
final class CsfCount {
  /** Beyond this the table of walks would be large, and no GUGA CI is. */
  private static final int MOST_ELECTRONS = 400;

  private CsfCount() {}

  /**
   * The CSFs of one irrep with S = (α − β)/2; -1 for a space too large to count.
   *
   * @param reference a digit for each orbital, of which at most {@code level} electrons may move;
   *     all twos for no such limit
   */
  static double of(
      ActiveSpace space,
      CiSpace limits,
      String reference,
      int level,
      OrbitalSymmetry symmetry,
      int irrep) {
    int electrons = space.electrons();
    List<CiSpace.Subspace> parts =
        limits instanceof CiSpace.Ormas ormas
            ? ormas.subspaces()
            : List.of(new CiSpace.Subspace(space.orbitals(), electrons, electrons));
    if (electrons > MOST_ELECTRONS || space.alpha() < space.beta()) {
      return -1;
    }
    Map<Vertex, Double> walks = Map.of(new Vertex(0, 0, 0, 0, 0), 1.0);
    int orbital = 0;
    for (CiSpace.Subspace part : parts) {
      for (int left = part.orbitals() - 1; left >= 0; left--) {
        Map<Vertex, Double> next = new HashMap<>();
        for (Map.Entry<Vertex, Double> entry : walks.entrySet()) {
          for (Vertex to :
              entry.getKey().steps(symmetry.irreps()[orbital], reference.charAt(orbital) - '0')) {
            if (to.twiceSpin >= 0
                && to.excited <= level
                && to.electrons <= electrons
                && to.inPart <= part.maxElectrons()
                && to.inPart + 2 * left >= part.minElectrons()) {
              next.merge(left > 0 ? to : to.inNextPart(), entry.getValue(), Double::sum);
            }
          }
        }
        walks = next;
        orbital++;
      }
    }
    double csfs = 0;
    for (int excited = 0; excited <= level; excited++) {
      Vertex head = new Vertex(electrons, 0, space.alpha() - space.beta(), irrep, excited);
      csfs += walks.getOrDefault(head, 0.0);
    }
    return csfs;
  }

  /**
   * The orbitals so far: their electrons, those in the current subspace, 2S, the irrep, and the
   * electrons beyond the reference's.
   */
  private record Vertex(int electrons, int inPart, int twiceSpin, int irrep, int excited) {
    Vertex inNextPart() {
      return new Vertex(electrons, 0, twiceSpin, irrep, excited);
    }

    /** The next orbital is empty, raises the spin, lowers it, or is full. */
    List<Vertex> steps(int orbitalIrrep, int inReference) {
      int single = excited + Math.max(0, 1 - inReference);
      return List.of(
          this,
          new Vertex(electrons + 1, inPart + 1, twiceSpin + 1, irrep ^ orbitalIrrep, single),
          new Vertex(electrons + 1, inPart + 1, twiceSpin - 1, irrep ^ orbitalIrrep, single),
          new Vertex(electrons + 2, inPart + 2, twiceSpin, irrep, excited + 2 - inReference));
    }
  }
}
