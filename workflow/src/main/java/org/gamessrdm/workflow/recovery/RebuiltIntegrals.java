package org.gamessrdm.workflow.recovery;

import java.util.List;
import java.util.Optional;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.CorePotentialIntegrals;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.workflow.recovery.CandidateSource.Plan;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/** Integrals computed from the printed basis and geometry, over each candidate set of orbitals. */
record RebuiltIntegrals(ReadCi ci, Context context) implements CandidateSource {

  @Override
  public List<Plan> plans() throws Obstacle {
    Molecule molecule = ci.dataset().molecule();
    List<HamiltonianTerm> unmodelled = HamiltonianTerm.unmodelled(molecule.terms());
    if (!unmodelled.isEmpty()) {
      throw new Obstacle(
          "the integrals cannot be rebuilt for a job with " + HamiltonianTerm.describe(unmodelled));
    }
    MolecularSystem system = system();
    ActiveSpace space = ci.space();
    int internal = new DeclaredSpace(ci).internalOrbitals();
    double seconds =
        ActiveHamiltonian.cost(system, space.core(), space.orbitals(), internal).seconds();
    return new CandidateOrbitals(ci, context)
        .fitting(system).stream()
            .map(set -> new Plan(seconds, false, () -> Optional.of(rebuild(system, set, internal))))
            .toList();
  }

  /**
   * The dataset with integrals that are computed from its own basis and orbitals. Those of a large
   * CIS are neither saved nor complete, so this serves for reading it back and for exports.
   *
   * @param internal the active orbitals that are not {@link Hamiltonian.External}
   */
  static Dataset into(Dataset dataset, int internal, Context context) {
    MolecularSystem system = dataset.molecule().system().orElse(null);
    OrbitalSet orbitals = dataset.molecule().ciOrbitals().orElse(null);
    return system == null || orbitals == null
        ? dataset
        : dataset.withIntegrals(integrals(system, orbitals, dataset.space(), internal, context));
  }

  private static Integrals integrals(
      MolecularSystem system,
      OrbitalSet orbitals,
      ActiveSpace space,
      int internal,
      Context context) {
    return ActiveHamiltonian.of(
            system,
            orbitals,
            space.core(),
            space.orbitals(),
            internal,
            context.workers(),
            context.progress())
        .integrals("rebuilt from the printed basis and geometry, over " + orbitals.source());
  }

  /** The molecule, if the log prints enough of it for any integrals. */
  MolecularSystem system() throws Obstacle {
    Molecule molecule = ci.dataset().molecule();
    MolecularSystem system = molecule.system().orElse(null);
    if (system == null) {
      throw new Obstacle(
          "the log does not print the "
              + (molecule.basis() == null ? "basis set" : "geometry of this block"));
    } else if (system.basis().hasShellsAboveG()) {
      throw new Obstacle("the basis has shells above g");
    }
    return system;
  }

  Candidate rebuild(MolecularSystem system, Orthonormal set, int internal) {
    OrbitalSet orbitals = set.orbitals();
    return new Candidate(
        integrals(system, orbitals, ci.space(), internal, context),
        orbitals,
        Candidate.Authority.TENTATIVE,
        set.deviation(),
        CorePotentialIntegrals.roundingError(system, orbitals, ci.space()),
        null);
  }
}
