package org.gamessrdm.analysis.inference;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.OrbitalSymmetry;

/** One unknown, h(p,q) with p ≥ q. It multiplies V = E(p,q) + E(q,p), or E(p,p) if p = q. */
record OrbitalPair(int p, int q) {
  /** The pairs within each irrep. */
  static List<OrbitalPair> allowed(OrbitalSymmetry symmetry) {
    int[] irreps = symmetry.irreps();
    List<OrbitalPair> pairs = new ArrayList<>();
    for (int p = 0; p < irreps.length; p++) {
      for (int q = 0; q <= p; q++) {
        if (irreps[p] == irreps[q]) {
          pairs.add(new OrbitalPair(p, q));
        }
      }
    }
    return pairs;
  }

  /** Its place in a packed triangle. */
  int place() {
    return Combinatorics.triangle(p, q);
  }

  /** ⟨V⟩ is so many times γ(p,q). */
  int terms() {
    return p == q ? 1 : 2;
  }
}
