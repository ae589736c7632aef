package org.gamessrdm.model;

import java.util.List;

/**
 * Molecular orbitals over the Cartesian atomic orbitals, core first.
 *
 * @param source where they were read, in words: file, line and heading
 * @param functions atomic orbitals in each
 * @param coefficients one orbital after another
 * @param irreps the printed symmetry label of each; empty if there are none
 * @param energies the orbital energy printed above each, in hartree; empty if there are none
 */
public record OrbitalSet(
    String source,
    Kind kind,
    int functions,
    double[] coefficients,
    List<String> irreps,
    double[] energies) {
  /** Orbitals with no energies. */
  public OrbitalSet(
      String source, Kind kind, int functions, double[] coefficients, List<String> irreps) {
    this(source, kind, functions, coefficients, irreps, new double[0]);
  }

  /** What the file says that the orbitals are. */
  public enum Kind {
    /** The very orbitals of a CI vector, signs included. */
    CI,
    /** Starting orbitals: a guess, or the input's {@code $VEC}. */
    GUESS,
    SCF,
    /** Optimised by MCSCF. */
    OPTIMIZED,
    NATURAL,
    OTHER
  }

  /** These orbitals, known to be of another kind. */
  public OrbitalSet as(Kind other) {
    return new OrbitalSet(source, other, functions, coefficients, irreps, energies);
  }

  public int count() {
    return coefficients.length / functions;
  }

  public double coefficient(int orbital, int function) {
    return coefficients[orbital * functions + function];
  }
}
