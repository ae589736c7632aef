package org.gamessrdm.model;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which determinants of the active space a CI ran over, spatial symmetry aside. */
public sealed interface CiSpace {
  /** All of them. */
  record Complete() implements CiSpace {}

  /** Those whose electron count in each run of consecutive active orbitals is within its limits. */
  record Ormas(List<Subspace> subspaces) implements CiSpace {}

  /** One ORMAS subspace: how many orbitals it has, and how many electrons they may hold. */
  record Subspace(int orbitals, int minElectrons, int maxElectrons) {}

  /** A list chosen by the user, known only if the log prints all of it. */
  record Listed() implements CiSpace {}

  /**
   * All determinants of some configurations. These are listed only on demand, for they may be many.
   *
   * @param occupations each configuration once, as a digit from 0 to 2 for each active orbital
   */
  record Configurations(Supplier<Stream<String>> occupations) implements CiSpace {}

  /** A space that the file does not define; {@code reason} says why, as a clause for a note. */
  record Unknown(String reason) implements CiSpace {}
}
