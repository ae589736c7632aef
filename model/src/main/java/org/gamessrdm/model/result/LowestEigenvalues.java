package org.gamessrdm.model.result;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.gamessrdm.model.Condition;
import org.jspecify.annotations.Nullable;

/**
 * The lowest eigenvalue of each of P, Q, G, T1 and T2, not normalised. A matrix that was too large,
 * or has no rows, is missing.
 *
 * @param orbitals the active ones
 */
public record LowestEigenvalues(Map<Condition, Double> values, int orbitals) {
  public @Nullable Double of(Condition condition) {
    return values.get(condition);
  }

  /** A sentence that names the missing matrices; empty if there are none. */
  public String note() {
    // One orbital has no three different spin orbitals, and so no T1.
    String missing =
        Arrays.stream(Condition.values())
            .filter(condition -> of(condition) == null && orbitals > 1)
            .map(Condition::name)
            .collect(Collectors.joining(", "));
    String note = "Left out as too large for %s orbitals: %s; --largest-block raises the limit.";
    return missing.isEmpty() ? "" : note.formatted(orbitals, missing);
  }
}
