package org.gamessrdm.parsers.binary;

import java.nio.file.Path;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * WORK15 (F15) of a GUGA run with {@code $CIINP NRNFG(6)=1}: the spin-summed density matrices. Its
 * 2-RDM is averaged over the eight permutations of the indices, so it is checked but not kept.
 *
 * @param electrons the trace of the one-particle density
 */
public record DensityFile(int orbitals, double electrons) {
  public static DensityFile read(Path file) {
    try (Records records = Records.open(file, ScratchKind.DENSITY)) {
      int orbitals = orbitals(file);
      if (orbitals == 0) {
        throw records.refusal(
            "expected density matrices, found other scratch data or a cut file; GAMESS writes them"
                + " with $CIINP NRNFG(6)=1");
      }
      IntegralBuffers.read(records, records.next(), orbitals, (i, j, k, l, value) -> {});
      records.next("the one-particle density");
      return new DensityFile(orbitals, new SymmetricMatrix(orbitals, records.doubles()).trace());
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
}
