package org.gamessrdm.workflow.recovery;

import java.util.function.Supplier;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.OrbitalRotation;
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
    TENTATIVE
  }

  /**
   * A candidate that is not made yet.
   *
   * @param seconds that making it will charge to the budget; 0 for one that is only read
   * @param authoritative whether it is expected to be. A file of another run shows itself only when
   *     it is read, so the candidate has the last word
   * @param maker gives null if the candidate proves to be missing or, with a warning, unusable
   */
  public record Plan(double seconds, boolean authoritative, Supplier<@Nullable Candidate> maker) {}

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

  /** How far the rounding of printed numbers can put it from GAMESS's Hamiltonian. */
  double rounding() {
    return orbitalError + potentialError;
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
