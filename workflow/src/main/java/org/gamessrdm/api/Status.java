package org.gamessrdm.api;

import org.gamessrdm.model.result.Verdict;

/** How far a result can be trusted. Later releases may add constants. */
public enum Status {
  /** The vector and the integrals give the printed energy, and nothing printed contradicts them. */
  VERIFIED,
  /** The vector is whole, but no integrals are known to belong to it. */
  UNCHECKED,
  /** Part of the vector is missing: the numbers describe the remainder, not the state. */
  TRUNCATED,
  /** A whole vector disagrees with what GAMESS printed. */
  MISMATCH,
  /** Found by our own full CI: there is no printed energy. */
  SOLVED,
  /** A 2-RDM of least energy under some conditions. */
  MINIMIZED,
  /** Where a minimisation stood when its iterations ran out. */
  UNCONVERGED,
  /** Solved over fitted one-electron integrals, and confirmed by what the fit did not see. */
  INFERRED;

  /** No result is {@code failed}: the library throws instead. */
  static Status of(Verdict verdict) {
    return valueOf(verdict.status().name());
  }
}
