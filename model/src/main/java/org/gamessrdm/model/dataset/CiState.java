package org.gamessrdm.model.dataset;

import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.jspecify.annotations.Nullable;

/**
 * One state.
 *
 * @param energyPrinted GAMESS's total energy; null for a state that we solved for
 * @param spin S, if known
 * @param symmetry the irrep's label, if known
 * @param weight Σc² as read, before any renormalising or recovery
 * @param perturbed what a perturbation theory made of its energy; null if the job had none
 */
public record CiState(
    int number,
    @Nullable Double energyPrinted,
    @Nullable Double spin,
    @Nullable String symmetry,
    double weight,
    Wavefunction wavefunction,
    Evidence evidence,
    List<Note> notes,
    @Nullable PerturbedEnergy perturbed)
    implements LabelledState {

  public CiState perturbedTo(@Nullable PerturbedEnergy energy) {
    return new CiState(
        number, energyPrinted, spin, symmetry, weight, wavefunction, evidence, notes, energy);
  }

  public CiState withSpin(@Nullable Double other) {
    return new CiState(
        number, energyPrinted, other, symmetry, weight, wavefunction, evidence, notes, perturbed);
  }

  public CiVector vector() {
    return wavefunction.vector();
  }

  /** Whether the dataset's integrals and orbitals are taken to be this vector's. */
  public boolean hasIntegrals() {
    return evidence.integrals() != Evidence.Link.NONE;
  }

  /** Whether those integrals were fitted, so that no energy that they give is the job's. */
  public boolean isInferred() {
    return evidence.integrals() == Evidence.Link.INFERRED;
  }

  public CiState with(Evidence other) {
    return new CiState(
        number, energyPrinted, spin, symmetry, weight, wavefunction, other, notes, perturbed);
  }

  public CiState with(Wavefunction other) {
    return new CiState(
        number, energyPrinted, spin, symmetry, weight, other, evidence, notes, perturbed);
  }

  /** This state with more notes. */
  public CiState noting(List<Note> more) {
    List<Note> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new CiState(
        number, energyPrinted, spin, symmetry, weight, wavefunction, evidence, all, perturbed);
  }

  /** This state over more orbitals, of which the new ones are empty. */
  public CiState widened(int orbitals) {
    return with(wavefunction.with(vector().widened(orbitals)));
  }
}
