package org.gamessrdm.parsers.fcidump;

import java.util.List;
import org.gamessrdm.model.Hamiltonian;
import org.jspecify.annotations.Nullable;

/**
 * An FCIDUMP file.
 *
 * @param orbitals NORB; the Hamiltonian has fewer only if fewer were asked for
 * @param electrons NELEC; 0 if the file does not say. GAMESS's is wrong after high-spin ROHF
 * @param ms2 MS2; 0 if the file does not say
 * @param orbitalSymmetry ORBSYM as written, in the writer's own numbering; empty if there is none
 * @param stateSymmetry ISYM, in the writer's own numbering
 * @param fitted FITTED, which our export of an inferred state sets: h is not the job's own
 */
public record Fcidump(
    Hamiltonian hamiltonian,
    int orbitals,
    int electrons,
    int ms2,
    List<Integer> orbitalSymmetry,
    @Nullable Integer stateSymmetry,
    boolean fitted) {}
