package org.gamessrdm.model.dataset;

import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.log.EnergyKind;
import org.jspecify.annotations.Nullable;

/**
 * The states of one block of one job.
 *
 * @param energyKind only a variational energy can be checked against the vector
 * @param list all states of the block, of which {@code states} may be some
 */
public record Dataset(
    Source source,
    String title,
    String method,
    EnergyKind energyKind,
    ActiveSpace space,
    @Nullable OrbitalSymmetry symmetry,
    Molecule molecule,
    @Nullable Integrals integrals,
    List<CiState> states,
    StateList list) {

  /** This molecule and Hamiltonian, with the states that another method finds for them. */
  public Dataset solvedBy(String other, List<CiState> found, StateList all) {
    return new Dataset(
        source, title, other, energyKind, space, symmetry, molecule, integrals, found, all);
  }

  /** The integrals that belong to a state, if any do. */
  public @Nullable Integrals integralsOf(CiState state) {
    return state.hasIntegrals() ? integrals : null;
  }

  /** The molecule's charge, if its nuclei are known. */
  public @Nullable Integer charge() {
    Geometry geometry = molecule.geometry();
    if (geometry == null) {
      return null;
    }
    return (int) Math.round(geometry.nuclearCharge()) - 2 * space.core() - space.electrons();
  }

  public Dataset withIntegrals(Integrals others) {
    return new Dataset(
        source, title, method, energyKind, space, symmetry, molecule, others, states, list);
  }

  public Dataset withStates(List<CiState> others) {
    return new Dataset(
        source, title, method, energyKind, space, symmetry, molecule, integrals, others, list);
  }
}
