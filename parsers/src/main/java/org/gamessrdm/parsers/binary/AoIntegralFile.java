package org.gamessrdm.parsers.binary;

import java.nio.file.Path;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Tensor;

/**
 * AOINTS (F08). With symmetry it keeps one of each set of equivalent integrals, times their number;
 * that weight stays in the values given here.
 */
public final class AoIntegralFile {
  private AoIntegralFile() {}

  /**
   * Visits the integrals, undoing the halving that GAMESS applies for each pair of equal indices.
   */
  public static void forEach(Path file, int functions, Tensor.Visitor visitor) {
    try (Records records = Records.open(file, ScratchKind.AO_INTEGRALS)) {
      Tensor.Visitor whole =
          (i, j, k, l, value) -> visitor.accept(i, j, k, l, value * halvings(i, j, k, l));
      IntegralBuffers.read(records, records.next(), functions, whole);
    }
  }

  private static int halvings(int i, int j, int k, int l) {
    boolean samePair = Combinatorics.triangle(i, j) == Combinatorics.triangle(k, l);
    return (i == j ? 2 : 1) * (k == l ? 2 : 1) * (samePair ? 2 : 1);
  }

  /** The integrals, packed as in {@link Hamiltonian}. */
  public static double[] read(Path file, int functions) {
    double[] two = Hamiltonian.newTwoElectron(functions);
    forEach(file, functions, (i, j, k, l, value) -> two[Hamiltonian.index(i, j, k, l)] = value);
    // The last function is on the last atom, whose integrals a symmetry-reduced list always keeps.
    if (two[two.length - 1] <= 0) {
      throw new InputException(
          file.toString(),
          String.format(
              "expected integrals over %s atomic orbitals, found none for the last; it is of"
                  + " another job, or one piece of a parallel run",
              functions));
    }
    return two;
  }
}
