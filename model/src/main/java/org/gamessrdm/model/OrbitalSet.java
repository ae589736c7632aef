package org.gamessrdm.model;

import java.util.Arrays;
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

  /** The coefficients of the sum of the orbitals from {@code first} on, with these factors. */
  public double[] combination(int first, double... factors) {
    double[] sum = new double[functions];
    for (int i = 0; i < factors.length; i++) {
      for (int function = 0; factors[i] != 0 && function < functions; function++) {
        sum[function] += factors[i] * coefficient(first + i, function);
      }
    }
    return sum;
  }

  /** The set of several such sums. */
  public OrbitalSet combined(int first, List<double[]> factors) {
    double[] all =
        factors.stream().flatMapToDouble(one -> Arrays.stream(combination(first, one))).toArray();
    return new OrbitalSet(source, Kind.OTHER, functions, all, List.of());
  }
}
