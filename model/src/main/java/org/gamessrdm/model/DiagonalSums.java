package org.gamessrdm.model;

/**
 * All that the energy of a centre (Eqs. 21 and 76) needs of a Hamiltonian: sums over its orbitals.
 *
 * @param oneElectron Σ h_ii
 * @param coulomb Σ (ii|jj) over all i and j
 * @param exchange Σ (ij|ij) over all i and j
 */
public record DiagonalSums(double constant, double oneElectron, double coulomb, double exchange) {
  /** The sums over the first {@code orbitals} orbitals: internal ones, or else all. */
  public static DiagonalSums of(Hamiltonian hamiltonian, int orbitals) {
    double oneElectron = 0;
    double coulomb = 0;
    double exchange = 0;
    for (int i = 0; i < orbitals; i++) {
      oneElectron += hamiltonian.h(i, i);
      for (int j = 0; j < orbitals; j++) {
        coulomb += hamiltonian.eri(i, i, j, j);
        exchange += hamiltonian.eri(i, j, i, j);
      }
    }
    Hamiltonian.External external = hamiltonian.external();
    return external == null || orbitals <= external.internal()
        ? new DiagonalSums(hamiltonian.constant(), oneElectron, coulomb, exchange)
        : new DiagonalSums(
            hamiltonian.constant(), oneElectron, external.coulomb(), external.exchange());
  }
}
