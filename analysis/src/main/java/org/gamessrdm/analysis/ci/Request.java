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
 */
public record Request(
    int roots, List<CiVector> guesses, OptionalInt multiplicity, double degeneracy) {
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
    this(roots, guesses, multiplicity, 0);
  }

  /** The lowest roots of any spin. */
  public static Request lowest(int roots) {
    return new Request(roots, List.of(), OptionalInt.empty());
  }

  public Request withGuesses(List<CiVector> vectors) {
    return new Request(roots, vectors, multiplicity, degeneracy);
  }

  public Request withMultiplicity(int value) {
    return new Request(roots, guesses, OptionalInt.of(value), degeneracy);
  }

  public Request withDegeneracy(double hartree) {
    return new Request(roots, guesses, multiplicity, hartree);
  }

  /** How many of these ascending energies are wanted. */
  int countWanted(double[] energies) {
    int count = Math.min(roots, energies.length);
    while (count < energies.length && energies[count] < energies[roots - 1] + degeneracy) {
      count++;
    }
    return count;
  }
}
