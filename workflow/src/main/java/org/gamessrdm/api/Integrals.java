package org.gamessrdm.api;

import java.util.Objects;
import org.gamessrdm.model.Hamiltonian;

/**
 * A Hamiltonian over the active orbitals, which are numbered from 0. With the spin-summed density
 * matrices, E = constant + Σ h(p,q) D[p][q] + ½ Σ (pq|rs) Γ[p][q][r][s].
 */
public final class Integrals {
  private final Hamiltonian hamiltonian;

  Integrals(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;
  }

  /** The number of active orbitals. */
  public int orbitals() {
    return hamiltonian.orbitals();
  }

  /** The nuclear repulsion plus the energy of the core. */
  public double constant() {
    return hamiltonian.constant();
  }

  /** h(p,q), with the field of the core. */
  public double oneElectron(int p, int q) {
    return hamiltonian.h(checked(p), checked(q));
  }

  /** (pq|rs), in chemists' notation. */
  public double twoElectron(int p, int q, int r, int s) {
    return hamiltonian.eri(checked(p), checked(q), checked(r), checked(s));
  }

  private int checked(int orbital) {
    return Objects.checkIndex(orbital, orbitals());
  }
}
