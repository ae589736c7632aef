package org.gamessrdm.model;

import java.util.List;
import java.util.function.Supplier;

/** Which determinants of the active space a CI ran over, spatial symmetry aside. */
public sealed interface CiSpace {
  /** All determinants of the active space. */
  record Complete() implements CiSpace {}

  /** Those whose electron count in each run of consecutive active orbitals is within its limits. */
  record Ormas(List<Subspace> subspaces) implements CiSpace {}

  /** One ORMAS subspace: how many orbitals it has, and how many electrons they may hold. */
  record Subspace(int orbitals, int minElectrons, int maxElectrons) {}

  /** A list chosen by the user, known only if the log prints all of it. */
  record Listed() implements CiSpace {}

  /**
   * Just the determinants of a vector, whose coefficients mean nothing. They are listed only on
   * demand, for they may be many.
   */
  record Enumerated(Supplier<CiVector> determinants) implements CiSpace {}

  /** A space that the file does not define; {@code reason} says why, as a clause for a note. */
  record Unknown(String reason) implements CiSpace {}
}
