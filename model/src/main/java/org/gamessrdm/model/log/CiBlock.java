package org.gamessrdm.model.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.jspecify.annotations.Nullable;

/**
 * One printed list of states.
 *
 * @param number from 1, in the order of the log
 * @param line the line of its first state's heading
 * @param threshold coefficients below this were not printed; 0 if all were; null if not stated
 * @param geometry the nuclei when the block was computed
 * @param nuclearRepulsion as printed for this geometry, after any core potential
 * @param frozenCoreEnergy as printed for this block's orbitals; electronic only
 * @param obstacle why the rows have no determinant form, and what to rerun with; null if they have
 * @param notes what a reader of its results must know, such as that the CI is unconverged
 * @param terms the further terms in the Hamiltonian of this very block
 * @param properties what else the log prints of these states; kept for the retained block alone
 * @param averaged an MCSCF's weights by state number, which sum to 1; empty if this is no MCSCF or
 *     the log leaves them open
 * @param perturbations the runs of a perturbation theory that follow on these states
 */
public record CiBlock(
    int number,
    long line,
    Layout layout,
    EnergyKind kind,
    CiSetup setup,
    @Nullable Double threshold,
    @Nullable Geometry geometry,
    @Nullable Double nuclearRepulsion,
    @Nullable Double frozenCoreEnergy,
    @Nullable String obstacle,
    List<PrintedState> states,
    List<Note> notes,
    List<HamiltonianTerm> terms,
    List<PrintedProperty> properties,
    Map<Integer, Double> averaged,
    List<Perturbation> perturbations) {
  /** Whether the CI, and the orbitals of any MCSCF around it, had converged. */
  public boolean converged() {
    return notes.stream()
        .map(Note::kind)
        .noneMatch(
            code -> code == NoteCode.UNCONVERGED_ORBITALS || code == NoteCode.UNCONVERGED_CI);
  }

  /** The state of this number, if the block has it. */
  public Optional<PrintedState> state(int stateNumber) {
    return states.stream().filter(state -> state.number() == stateNumber).findFirst();
  }

  /** The block without what takes memory: its vectors and its properties. */
  public CiBlock outline() {
    return withStates(states.stream().map(state -> state.withoutVector(null)).toList())
        .with(List.of(), averaged);
  }

  /** The block of a table that has no determinant form, with only what is free of phases. */
  public CiBlock withoutVectors() {
    return withStates(
        states.stream().map(state -> state.withoutVector(state.phaseFree())).toList());
  }

  /** The block with one more note, unless it has that one. */
  public CiBlock with(Note note) {
    List<Note> more = Stream.concat(notes.stream(), Stream.of(note)).distinct().toList();
    return copy(states, more, terms, properties, averaged, perturbations);
  }

  public CiBlock withStates(List<PrintedState> others) {
    return copy(others, notes, terms, properties, averaged, perturbations);
  }

  public CiBlock with(List<PrintedProperty> printed, Map<Integer, Double> weights) {
    return copy(states, notes, terms, List.copyOf(printed), weights, perturbations);
  }

  public CiBlock without(HamiltonianTerm term) {
    List<HamiltonianTerm> rest = terms.stream().filter(other -> !other.equals(term)).toList();
    return copy(states, notes, rest, properties, averaged, perturbations);
  }

  public CiBlock withPerturbations(List<Perturbation> theories) {
    return copy(states, notes, terms, properties, averaged, List.copyOf(theories));
  }

  private CiBlock copy(
      List<PrintedState> newStates,
      List<Note> newNotes,
      List<HamiltonianTerm> newTerms,
      List<PrintedProperty> newProperties,
      Map<Integer, Double> weights,
      List<Perturbation> theories) {
    return new CiBlock(
        number,
        line,
        layout,
        kind,
        setup,
        threshold,
        geometry,
        nuclearRepulsion,
        frozenCoreEnergy,
        obstacle,
        newStates,
        newNotes,
        newTerms,
        newProperties,
        weights,
        theories);
  }

  /**
   * The notation of a printed CI table.
   *
   * @param label its name in {@code inspect}'s layout column
   * @param strings whether its rows are α and β strings, which any log defines in full
   */
  public record Layout(String label, boolean strings) {}

  /**
   * One run of a multireference perturbation theory on the states of a block.
   *
   * @param states the block's number for each reference state, in the theory's order; {@link
   *     #ABSENT} for one that the block does not hold
   * @param roots in the order of the log
   */
  public record Perturbation(List<Integer> states, List<PerturbedEnergy> roots) {
    /** In place of a state's number, which counts from 1. */
    public static final int ABSENT = 0;
  }
}
