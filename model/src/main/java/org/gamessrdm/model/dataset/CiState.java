package org.gamessrdm.model.dataset;

import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Note;
import org.jspecify.annotations.Nullable;

/**
 * One state.
 *
 * @param energyPrinted GAMESS's total energy; null for a state that we solved for
 * @param spin S, if known
 * @param symmetry the irrep's label, if known
 * @param weight Σc² as read, before any renormalising or recovery
 */
public record CiState(
    int number,
    @Nullable Double energyPrinted,
    @Nullable Double spin,
    @Nullable String symmetry,
    double weight,
    Wavefunction wavefunction,
    Evidence evidence,
    List<Note> notes)
    implements LabelledState {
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
    return new CiState(number, energyPrinted, spin, symmetry, weight, wavefunction, other, notes);
  }

  public CiState with(Wavefunction other) {
    return new CiState(number, energyPrinted, spin, symmetry, weight, other, evidence, notes);
  }

  /** This state with more notes. */
  public CiState noting(List<Note> more) {
    List<Note> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new CiState(number, energyPrinted, spin, symmetry, weight, wavefunction, evidence, all);
  }

  /** This state over more orbitals, of which the new ones are empty. */
  public CiState widened(int orbitals) {
    return with(wavefunction.with(vector().widened(orbitals)));
  }
}
