package org.gamessrdm.api;

import java.util.Arrays;
import java.util.Locale;

/**
 * What a note is about. Scripts read these in the column {@code note_codes}, so none is renamed.
 */
public enum NoteCode {
  /** Lines of the log are lost, doubled or overwritten. */
  DAMAGED_LOG(Severity.CAUTION),
  /** An earlier block stands in for a later one that the log has lost. */
  LOST_BLOCK(Severity.CAUTION),
  /** A state's table of coefficients cannot be read, so only its energy and spin are used. */
  UNREAD_TABLE(Severity.CAUTION),
  /** The log does not say that the job ended normally. */
  UNFINISHED_JOB(Severity.CAUTION),
  /** The MCSCF orbitals of this block had not converged. */
  UNCONVERGED_ORBITALS(Severity.CAUTION),
  /** The log does not say that its CI iterations converged. */
  UNCONVERGED_CI(Severity.CAUTION),
  /** The block is from before a solvent or other surroundings were turned on. */
  GAS_PHASE(Severity.CAUTION),
  /** The log has other geometries or later blocks, which were not analysed. */
  OTHER_BLOCKS(Severity.INFORMATION),
  /** Part of the vector is missing. */
  TRUNCATED(Severity.INFORMATION),
  /** No integrals are known to belong to the vector. */
  NO_INTEGRALS(Severity.INFORMATION),
  /** The printed energy is not an expectation value. */
  NOT_VARIATIONAL(Severity.INFORMATION),
  /** The vector and the integrals do not give the printed energy. */
  ENERGY_MISMATCH(Severity.INFORMATION),
  /** Something else that the log prints contradicts the vector. */
  CONTRADICTED(Severity.CAUTION),
  /** The log lacks what recovery needs, or no root fits it. */
  NOT_RECOVERED(Severity.INFORMATION),
  /** Recovery needs more time than {@code --budget} allows. */
  OVER_BUDGET(Severity.INFORMATION),
  /** Recovery needs more memory than the heap has. */
  OVER_MEMORY(Severity.INFORMATION),
  /** The eigenvalues of the 2-RDM need more time or memory than there is. */
  NOT_ANALYZED(Severity.CAUTION),
  /** Signs of the orbitals of stored integrals were flipped to those of the printed vector. */
  SIGNS_MATCHED(Severity.INFORMATION),
  /** The vector is over other active orbitals than the printed coefficients. */
  OTHER_ORBITALS(Severity.INFORMATION),
  /** The vector is one member of a degenerate level, and nothing shows it to be GAMESS's. */
  DEGENERATE(Severity.CAUTION),
  /** A further root of the same energy was not ruled out. */
  DEGENERACY_NOT_RULED_OUT(Severity.CAUTION),
  /** The energy agrees only within what the rounding of the printed numbers explains. */
  WIDE_TOLERANCE(Severity.INFORMATION),
  /** The one-electron integrals were fitted to the printed density matrix. */
  INFERRED(Severity.CAUTION),
  /** The one-electron integrals could not be fitted, or the fit failed its checks. */
  NOT_INFERRED(Severity.INFORMATION),
  /** A result does not exist for so few electrons or holes, or cannot be had. */
  UNDEFINED(Severity.INFORMATION),
  /** The energy of a minimisation is a lower bound to full CI. */
  LOWER_BOUND(Severity.CAUTION),
  /** A minimisation stopped before its end. */
  UNCONVERGED_MINIMUM(Severity.CAUTION),
  /** The conditions of a minimisation leave the energy far too low. */
  LOOSE_CONDITIONS(Severity.CAUTION),
  /** An exported file lacks something, or must be read in a certain way. */
  EXPORT(Severity.INFORMATION),
  /** The input could not be used. */
  UNUSABLE(Severity.INFORMATION),
  /** A note from a file that has no codes. */
  OTHER(Severity.INFORMATION);

  /** How much a note matters. */
  public enum Severity {
    /** It bears on what the numbers mean, so every table shows it. */
    CAUTION,
    /** It explains a status, or says how to get a better one. */
    INFORMATION
  }

  private final Severity severity;

  NoteCode(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }

  /** The word in result files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The code of a word; {@link #OTHER} for one that a later release wrote. */
  public static NoteCode named(String label) {
    return Arrays.stream(values())
        .filter(code -> code.label().equals(label))
        .findAny()
        .orElse(OTHER);
  }
}
