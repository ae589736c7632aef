package org.gamessrdm.model.result;

/**
 * The numbers that describe a state. Each is a column of {@code states.csv}, named in lower case,
 * and so reaches the reports, {@code table --columns} and the library. A new one goes last.
 */
public enum StateProperty {
  /** Total, in hartree: the printed one where there is one. */
  ENERGY(6, "Energy", "", ""),
  /**
   * Above the job's lowest state; in CIS, above the SCF determinant. It is unknown if that zero
   * could not be confirmed, though other states were.
   */
  EXCITATION_EV(3, "Δ*{E}", "(eV)", ""),
  WAVELENGTH_NM(1, "λ", "(nm)", ""),
  /** From the zero: 0 for another spin, and unknown for the zero itself. */
  OSCILLATOR_STRENGTH(4, "*{f}", "", ""),
  DIPOLE_DEBYE(3, "μ", "(D)", "μ: dipole moment, about the centre of mass."),
  UNPAIRED_ELECTRONS(
      2,
      "*{N}_{u}",
      "",
      "*{N}_{u}: unpaired electrons, Σ*{n}^{2}(2 − *{n})^{2} over the natural occupations."),
  AVERAGING_WEIGHT(2, "*{w}", "", "*{w}: weight in the state average."),
  /** Summed over the level's members, and averaged over those of the lowest level. */
  LEVEL_OSCILLATOR_STRENGTH(4, "*{f}", "of level", ""),
  /** Of the state's perturbed energy, above the lowest of the job's. */
  EXCITATION_PERTURBED_EV(3, "Δ*{E}", "(eV)", ""),
  PERTURBED_WEIGHT(2, "Share", "", "Share: weight of the state in its perturbed root."),
  SINGLE_EXCITATION(
      2,
      "Ω",
      "",
      "Ω: the share of single excitations, as the squared norm of the transition density matrix."),
  /** Of a level, from the lowest root of a multistate theory to that which is mostly this state. */
  PERTURBED_OSCILLATOR_STRENGTH(
      4,
      "*{f}",
      "",
      "The *{f} of a root has the transition dipoles of the reference states, mixed as the theory"
          + " mixes them."),
  DIRADICAL_CHARACTER(
      2, "*{y}", "", "*{y}: diradical character, the first weak natural occupation of a singlet."),
  CUMULANT_NORM(
      2,
      "Cumulant",
      "norm",
      "The norm of the 2-RDM's cumulant is for *{M}_{S} = *{S}, and 0 for one determinant."),
  CHARGE_TRANSFER(
      2,
      "CT",
      "",
      "CT: share of the excitation that goes from one fragment's Becke cells to another's."),
  LEVEL_CHARGE_TRANSFER(2, "CT", "of level", "");

  public final int decimals;
  public final String head;
  public final String unit;

  /** The sentence for a caption, with which a report shows the property; may be empty. */
  public final String explanation;

  /** In the words, {@code *{x}} is italic, {@code _{x}} low and {@code ^{x}} high. */
  StateProperty(int decimals, String head, String unit, String explanation) {
    this.decimals = decimals;
    this.head = head;
    this.unit = unit;
    this.explanation = explanation;
  }
}
