package org.gamessrdm.analysis.ci;

import java.util.List;
import java.util.OptionalInt;
import org.gamessrdm.model.CiVector;

/**
 * Which roots are wanted.
 *
 * @param roots how many of the lowest; a space that has fewer gives all that it has
 * @param guesses vectors that may resemble the roots; a poor one costs little and does no harm
 * @param multiplicity 2S + 1 of all the roots, or empty for roots of any spin
 * @param degeneracy further roots within so many hartree of the last one are wanted too
 * @param reach so are further roots up to this total energy, but no more than {@code roots} + 1 of
 *     them
 */
public record Request(
    int roots, List<CiVector> guesses, OptionalInt multiplicity, double degeneracy, double reach) {
  public Request {
    if (roots < 1 || multiplicity.orElse(1) < 1) {
      throw new IllegalArgumentException(
          "expected at least one root and a positive multiplicity, found "
              + roots
              + " and "
              + multiplicity);
    }
    guesses = List.copyOf(guesses);
  }

  public Request(int roots, List<CiVector> guesses, OptionalInt multiplicity) {
    this(roots, guesses, multiplicity, 0, Double.NEGATIVE_INFINITY);
  }

  /** The lowest roots of any spin. */
  public static Request lowest(int roots) {
    return new Request(roots, List.of(), OptionalInt.empty());
  }

  public Request withMultiplicity(int value) {
    return new Request(roots, guesses, OptionalInt.of(value), degeneracy, reach);
  }

  public Request withDegeneracy(double hartree) {
    return new Request(roots, guesses, multiplicity, hartree, reach);
  }

  /** This request for energies that lack a constant. */
  Request less(double constant) {
    return new Request(roots, guesses, multiplicity, degeneracy, reach - constant);
  }

  /** How many of these ascending energies are wanted, those that are only degenerate aside. */
  int countAsked(double[] energies) {
    int count = Math.min(roots, energies.length);
    while (count < energies.length && count <= 2 * roots && energies[count] <= reach) {
      count++;
    }
    return count;
  }

  /** The energy up to which they are wanted; infinite while they are too few. */
  double last(double[] energies) {
    int count = countAsked(energies);
    return count < roots
        ? Double.POSITIVE_INFINITY
        : count > 2 * roots ? energies[count - 1] : Math.max(energies[count - 1], reach);
  }

  /** How many of these ascending energies are wanted. */
  int countWanted(double[] energies) {
    int count = countAsked(energies);
    double ceiling = last(energies) + degeneracy;
    while (count < energies.length && energies[count] < ceiling) {
      count++;
    }
    return count;
  }
}
