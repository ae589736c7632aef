package org.gamessrdm.parsers.binary;

import java.nio.file.Path;
import org.gamessrdm.model.Hamiltonian;

/**
 * MOINTS (F09) of a one-process CI run: integrals over the active orbitals, with the core's field.
 *
 * @param hamiltonian its constant is zero: the file has neither nuclear repulsion nor core energy
 * @param wideLabels whether it has the layout for large bases, which no real file has confirmed
 */
public record MoIntegralFile(Hamiltonian hamiltonian, boolean wideLabels) {
  /** The number of orbitals, from the length of the first record. */
  public static int orbitals(Path file) {
    try (Records records = Records.open(file, ScratchKind.MO_INTEGRALS)) {
      return Records.triangleOrder(records.next());
    }
  }

  public static MoIntegralFile read(Path file) {
    try (Records records = Records.open(file, ScratchKind.MO_INTEGRALS)) {
      int orbitals = Records.triangleOrder(records.next());
      double[] one = records.doubles();
      int length = records.next();
      if (length < 0) {
        throw records.refusal(
            "expected two-electron integrals, found only the one-electron record, as a parallel run"
                + " or a cut copy leaves it; rerun GAMESS on one process");
      }
      double[] two = Hamiltonian.newTwoElectron(orbitals);
      boolean wide =
          IntegralBuffers.read(
              records,
              length,
              orbitals,
              (i, j, k, l, value) -> two[Hamiltonian.index(i, j, k, l)] = value);
      Hamiltonian hamiltonian = new Hamiltonian(orbitals, 0, one, two);
      requireWhole(hamiltonian, records);
      return new MoIntegralFile(hamiltonian, wide);
    }
  }

  /** Every (ii|jj) is a repulsion of two charges, so one that is missing was never written. */
  private static void requireWhole(Hamiltonian hamiltonian, Records records) {
    for (int i = 0; i < hamiltonian.orbitals(); i++) {
      for (int j = 0; j <= i; j++) {
        if (hamiltonian.eri(i, i, j, j) <= 0) {
          throw records.refusal(
              String.format(
                  "expected all integrals over %s orbitals, found no (%s %s|%s %s), as after MCSCF"
                      + " or a parallel run; rerun as a CITYP job on one process",
                  hamiltonian.orbitals(), i + 1, i + 1, j + 1, j + 1));
        }
      }
    }
  }
}
