package org.gamessrdm.api;

import java.util.Locale;

/** How far a row of results can be trusted. */
public enum Status {
  /** The vector and the integrals give the printed energy. */
  VERIFIED,
  /** The vector is complete, but no integrals are known to belong to it. */
  UNCHECKED,
  /** Part of the vector is missing: the figures describe the remainder, not the state. */
  TRUNCATED,
  /** A complete vector and the integrals given disagree with the printed energy. */
  MISMATCH,
  /** Found by our own full CI: there is no printed energy. */
  SOLVED,
  /** A 2-RDM of least energy under some conditions: there is no CI vector, and no state. */
  MINIMIZED,
  /** Where such a minimisation stood when its iterations ran out. */
  UNCONVERGED,
  /** The file could not be used. */
  FAILED,
  /** Solved over fitted one-electron integrals, and confirmed by what the fit did not see. */
  INFERRED;

  /** Whether the vector is taken to be that of the state. */
  public boolean describesState() {
    return this == VERIFIED || this == SOLVED || this == UNCHECKED || this == INFERRED;
  }

  /** The word in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
