package org.gamessrdm.model.evidence;

import java.util.Locale;

/** A thing that a log prints of a state, and that our vector must reproduce. */
public enum CheckKind {
  ENERGY("energy"),
  SPIN("spin"),
  SYMMETRY("symmetry"),
  COEFFICIENTS("CI coefficients"),
  DENSITY("density matrix"),

  OCCUPATIONS("natural occupations"),
  TWO_ELECTRON_ENERGY("two-electron energy"),
  KINETIC_ENERGY("kinetic energy"),
  DIPOLE("dipole moment"),
  POPULATIONS("Mulliken populations"),
  /** The energy above the lowest printed state, which needs no constant in the Hamiltonian. */
  ENERGY_GAP("energy gap"),
  /**
   * How far fitted one-electron integrals are from those that the printed orbital energies give.
   */
  ORBITAL_ENERGIES("orbital energies"),
  /** The length of Hc − Ec, for a vector that comes with no energy. */
  EIGENVECTOR("eigenvalue equation");

  private final String words;

  CheckKind(String words) {
    this.words = words;
  }

  /** The word in {@code checks.csv}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name in a sentence. */
  public String words() {
    return words;
  }

  /** Whether it is first order in the error of the vector; the energy is second order. */
  public boolean isFirstOrder() {
    return this != ENERGY && this != SPIN && this != SYMMETRY && this != ENERGY_GAP;
  }
}
