package org.gamessrdm.api;

import java.util.Locale;

/** How a single four-index array treats spin. */
public enum SpinLayout {
  /** Spatial orbitals, summed over both spins. */
  SUMMED,
  /** Spin orbitals in the order 1α, 1β, 2α, 2β. */
  INTERLEAVED,
  /** Spin orbitals, all α before all β. */
  BLOCKED;

  /** The index of an orbital, of so many, with spin 0 (α) or 1 (β). */
  public int index(int orbitals, int orbital, int spin) {
    return switch (this) {
      case SUMMED -> orbital;
      case INTERLEAVED -> 2 * orbital + spin;
      case BLOCKED -> orbital + spin * orbitals;
    };
  }

  /** How many indices so many orbitals take. */
  public int side(int orbitals) {
    return this == SUMMED ? orbitals : 2 * orbitals;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
