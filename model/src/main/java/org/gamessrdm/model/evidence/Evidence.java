package org.gamessrdm.model.evidence;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What is known of how a vector stands to its job's Hamiltonian and to the log. The energy is no
 * part of it, since it is computed anew whenever the state is analysed.
 *
 * @param energyTolerance how far from the printed energy the rounding of the inputs can put ours
 * @param checks against the rest of what the log prints
 */
public record Evidence(Link integrals, double energyTolerance, List<CheckOutcome> checks) {
  /** The evidence on a vector that nothing has been compared with. */
  public static final Evidence NONE = new Evidence(Link.NONE, Tolerances.ENERGY, List.of());

  /** What the job's integrals are to a vector. */
  public enum Link {
    /** There are none, or they are over other orbitals. */
    NONE,
    /** The integrals are the vector's Hamiltonian, so they must give its energy. */
    OWN,
    /** Their one-electron part is fitted, and their constant is unknown. */
    INFERRED
  }

  public Evidence with(Link other) {
    return new Evidence(other, energyTolerance, checks);
  }

  /** Adds outcomes. Of two for one check, the one nearer to its tolerance is kept. */
  public Evidence with(List<CheckOutcome> more) {
    Map<CheckKind, CheckOutcome> worst = new EnumMap<>(CheckKind.class);
    for (CheckOutcome outcome : Stream.concat(checks.stream(), more.stream()).toList()) {
      worst.merge(
          outcome.check(),
          outcome,
          (a, b) -> a.deviation() / a.tolerance() >= b.deviation() / b.tolerance() ? a : b);
    }
    return new Evidence(integrals, energyTolerance, List.copyOf(worst.values()));
  }

  /** The checks that show the vector not to be the printed state. */
  public List<CheckOutcome> contradictions() {
    return checks.stream().filter(CheckOutcome::contradicts).toList();
  }
}
