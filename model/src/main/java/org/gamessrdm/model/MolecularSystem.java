package org.gamessrdm.model;

import java.util.List;

/** All that the integrals over atomic orbitals follow from. */
public record MolecularSystem(Geometry geometry, Basis basis, List<HamiltonianTerm> terms) {
  /** An isolated molecule with all its electrons. */
  public MolecularSystem(Geometry geometry, Basis basis) {
    this(geometry, basis, List.of());
  }

  /** The terms that integrals computed for this system lack. */
  public List<HamiltonianTerm> unmodelled() {
    return HamiltonianTerm.unmodelled(terms);
  }
}
