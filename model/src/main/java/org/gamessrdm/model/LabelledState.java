package org.gamessrdm.model;

import org.jspecify.annotations.Nullable;

/** What the heading of a state says of it. */
public interface LabelledState {
  /** How far 2S may be from a whole number in a pure spin state; GAMESS prints S to 0.01. */
  double PURE_SPIN = 0.03;

  int number();

  /** S, if known. */
  @Nullable Double spin();

  /** The irrep's label, if known. */
  @Nullable String symmetry();

  /** 2S + 1; null if the spin is unknown or mixed. */
  default @Nullable Integer multiplicity() {
    Double spin = spin();
    return spin != null && Math.abs(2 * spin - Math.rint(2 * spin)) < PURE_SPIN
        ? (int) Math.rint(2 * spin) + 1
        : null;
  }
}
