package org.gamessrdm.parsers.binary;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;

/**
 * WORK15 (F15) of a GUGA run with {@code $CIINP NRNFG(6)=1}: the spin-summed density matrices.
 *
 * @param oneParticle a packed triangle
 * @param twoParticle packed as in {@link Hamiltonian}. It is averaged over the eight permutations
 *     of its indices, so it gives the energy but is not the whole 2-RDM
 */
public record DensityFile(int orbitals, double[] oneParticle, double[] twoParticle) {
  public static DensityFile read(Path file) {
    try (Records records = Records.open(file, ScratchKind.DENSITY)) {
      int orbitals = orbitals(file);
      if (orbitals == 0) {
        throw records.refusal(
            "expected density matrices, found other scratch data or a cut file; GAMESS writes them"
                + " with $CIINP NRNFG(6)=1");
      }
      double[] two = Hamiltonian.newTwoElectron(orbitals);
      IntegralBuffers.read(
          records,
          records.next(),
          orbitals,
          (i, j, k, l, value) -> two[Hamiltonian.index(i, j, k, l)] = value);
      records.next("the one-particle density");
      return new DensityFile(orbitals, records.doubles(), two);
    }
  }

  /** The order of the triangle that follows the buffers, and tells this file from F08; else 0. */
  static int orbitals(Path file) {
    try (Records records = new Records(file)) {
      int buffer = records.next();
      int length = buffer;
      for (; length == buffer && length > 0; length = records.next()) {
        records.skipRecord(0);
      }
      return Records.triangleOrder(length);
    } catch (InputException damaged) {
      return 0;
    }
  }

  /** The trace of the one-particle density. */
  public double electrons() {
    return IntStream.range(0, orbitals)
        .mapToDouble(i -> oneParticle[Combinatorics.triangle(i, i)])
        .sum();
  }
}
