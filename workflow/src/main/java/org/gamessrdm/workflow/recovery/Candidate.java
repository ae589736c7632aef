package org.gamessrdm.workflow.recovery;

import java.util.Optional;
import java.util.function.Supplier;
import org.gamessrdm.analysis.recovery.OrbitalSigns;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Integrals;
import org.jspecify.annotations.Nullable;

/**
 * A Hamiltonian that may be the block's.
 *
 * @param orbitals those that it is over, core first, if known
 */
record Candidate(Integrals integrals, @Nullable OrbitalSet orbitals) {
  /** A candidate that is not made yet, and the estimated seconds that making it takes. */
  record Plan(double seconds, Supplier<Optional<Candidate>> maker) {}

  /** The same over orbitals with other signs. */
  Candidate turned(OrbitalSigns signs, int core) {
    if (signs.turned().isEmpty()) {
      return this;
    }
    return new Candidate(
        new Integrals(
            signs.apply(integrals.hamiltonian()),
            integrals.source() + ", signs turned to those of the printed vector",
            integrals.withCore()),
        orbitals == null ? null : signs.apply(orbitals, core));
  }
}
