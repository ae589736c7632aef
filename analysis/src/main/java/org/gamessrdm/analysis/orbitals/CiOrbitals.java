package org.gamessrdm.analysis.orbitals;

import java.util.List;
import java.util.Optional;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Expansion;
import org.gamessrdm.model.evidence.Tolerances;

/** The orbitals of a CI. They are those of each state that has the dataset's integrals. */
public final class CiOrbitals {
  private CiOrbitals() {}

  /** The core and active orbitals, orthonormal in the basis, if they are known. */
  public static Optional<OrbitalSet> of(Dataset dataset) {
    MolecularSystem system = dataset.molecule().system().orElse(null);
    if (system == null || system.basis().hasShellsAboveG()) {
      return Optional.empty();
    }
    int count = dataset.space().core() + dataset.space().orbitals();
    return dataset
        .molecule()
        .ciOrbitals()
        .filter(own -> own.count() >= count && own.functions() == system.basis().functions())
        .map(own -> Orthonormal.of(own, count, OneElectron.overlap(system)))
        .filter(result -> result.deviation() < Tolerances.ORTHONORMAL)
        .map(Orthonormal::orbitals);
  }

  /** A vector of one CI over the orbitals of another, if both span one core and active space. */
  public static Optional<CiVector> carried(CiVector vector, Dataset from, Dataset to) {
    OrbitalSet own = of(from).orElse(null);
    OrbitalSet other = of(to).orElse(null);
    if (own == null || other == null || !from.space().equals(to.space())) {
      return Optional.empty();
    }
    SymmetricMatrix overlap = OneElectron.overlap(to.molecule().system().orElseThrow());
    return new PrintedTables(List.of(other.as(OrbitalSet.Kind.OPTIMIZED)), to.space(), overlap)
        .expand(vector, own)
        .map(Expansion::vector);
  }
}
