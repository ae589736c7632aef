package org.gamessrdm.workflow.recovery;

import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.OrbitalRotation;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A Hamiltonian over a block's active orbitals that may be the block's.
 *
 * @param orbitals those that it is over, core first, if known
 * @param orbitalError as in {@link Tolerances#energy}; 0 for stored integrals
 * @param potentialError what the rounding of core potentials can do to the energy
 * @param inference null unless the one-electron integrals were fitted
 */
public record Candidate(
    Integrals integrals,
    @Nullable OrbitalSet orbitals,
    Authority authority,
    double orbitalError,
    double potentialError,
    @Nullable Inference inference) {
  /** Who says that the integrals are the vector's. */
  public enum Authority {
    /** The user or GAMESS, signs included: another energy is a mismatch. */
    AUTHORITATIVE,
    /** Their name says so, but the program that wrote them may have flipped orbitals. */
    UP_TO_SIGNS,
    /** Nobody: only the checks can show it. */
    TENTATIVE;

    /** The authority of one of GAMESS's own files, which a later CI may have overwritten. */
    public static Authority ifCertain(boolean certain) {
      return certain ? AUTHORITATIVE : TENTATIVE;
    }
  }

  /** Integrals that were stored with all their digits. */
  public Candidate(Integrals integrals, @Nullable OrbitalSet orbitals, Authority authority) {
    this(integrals, orbitals, authority, 0, 0, null);
  }

  /** Whether a vector that does not give its energy over them is a mismatch. */
  public boolean isAuthoritative() {
    return authority != Authority.TENTATIVE;
  }

  /** The Hamiltonian as it was before any fit. */
  Hamiltonian rebuilt() {
    return inference == null ? integrals.hamiltonian() : inference.isolated();
  }

  double energyTolerance() {
    return inference != null
        ? Tolerances.INFERRED_GAP
        : Tolerances.energy(orbitalError, potentialError);
  }

  /** This Hamiltonian over rotated active orbitals. */
  Candidate over(OrbitalRotation rotation, int core, Workers workers) {
    if (rotation.isIdentity()) {
      return this;
    }
    String how =
        rotation.mixes()
            ? ", rotated to the CI's own orbitals"
            : ", signs flipped to those of the printed vector";
    return new Candidate(
        new Integrals(
            rotation.apply(integrals.hamiltonian(), workers),
            integrals.source() + how,
            integrals.withCore()),
        orbitals == null ? null : rotation.apply(orbitals, core),
        authority,
        orbitalError,
        potentialError,
        inference == null ? null : inference.over(rotation, workers));
  }
}
