package org.gamessrdm.converters.export;

import java.io.IOException;
import org.gamessrdm.model.Hamiltonian;

/** A Hamiltonian as a list of integrals, in the order and numbering of an FCIDUMP. */
public final class IntegralList {
  /** Hears of (ij|kl), or of h(i,j) when k = l = 0. Orbitals are numbered from 1. */
  @FunctionalInterface
  public interface Visitor {
    void accept(int i, int j, int k, int l, double value) throws IOException;
  }

  private IntegralList() {}

  /** Visits the non-zero (ij|kl) with i ≥ j, k ≥ l and ij ≥ kl, then the non-zero h with i ≥ j. */
  public static void forEach(Hamiltonian hamiltonian, Visitor visitor) throws IOException {
    int at = 0;
    for (int i = 1; i <= hamiltonian.orbitals(); i++) {
      for (int j = 1; j <= i; j++) {
        for (int k = 1; k <= i; k++) {
          for (int l = 1; l <= (k == i ? j : k); l++) {
            double value = hamiltonian.twoElectron()[at++];
            if (value != 0) {
              visitor.accept(i, j, k, l, value);
            }
          }
        }
      }
    }
    for (int i = 1; i <= hamiltonian.orbitals(); i++) {
      for (int j = 1; j <= i; j++) {
        if (hamiltonian.h(i - 1, j - 1) != 0) {
          visitor.accept(i, j, 0, 0, hamiltonian.h(i - 1, j - 1));
        }
      }
    }
  }
}
