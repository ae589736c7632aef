package org.gamessrdm.model.log;

import java.util.List;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.evidence.Note;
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
    List<PrintedProperty> properties) {}
