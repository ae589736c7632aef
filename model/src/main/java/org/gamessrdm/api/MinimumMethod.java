package org.gamessrdm.api;

import java.util.Locale;

/** The ways to minimise the energy over 2-RDMs. */
public enum MinimumMethod {
  BOUNDARY,
  LAGRANGIAN,
  BOX,
  INTERIOR,
  /** The default: {@link #INTERIOR} for a small problem, and {@link #BOUNDARY} for a large one. */
  AUTO;

  /** The name on the command line and in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
