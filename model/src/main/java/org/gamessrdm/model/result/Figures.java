package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.api.Note;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one density matrix.
 *
 * @param occupations spin-summed natural occupations, descending
 * @param particle of t₂; null for fewer than two electrons
 * @param hole of d₂ = A t₂; null for fewer than two holes
 * @param energies null without a Hamiltonian
 * @param notes why results are missing
 */
public record Figures(
    double[] occupations,
    double spinSquared,
    @Nullable Spectra particle,
    @Nullable Spectra hole,
    Border border,
    @Nullable Energies energies,
    List<Note> notes) {
  /** The total energy of the 2-RDM; null without a Hamiltonian. */
  public @Nullable Double energy() {
    return energies == null ? null : energies.state();
  }

  /** Leaves out the border's energy, for integrals that are known to be wrong for this state. */
  public Figures withoutBorderEnergy() {
    Energies plain =
        energies == null ? null : new Energies(energies.state(), energies.centre(), null);
    return new Figures(occupations, spinSquared, particle, hole, border, plain, notes);
  }
}
