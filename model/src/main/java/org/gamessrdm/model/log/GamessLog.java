package org.gamessrdm.model.log;

import java.util.List;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a GAMESS or Firefly log found.
 *
 * @param program its name and version, as in the banner
 * @param blocks the complete ones; only the retained block's states have vectors
 * @param defaultBlock the number of the last block of variational states, determinant tables
 *     preferred; of the last block if none is variational; null if there are no blocks
 * @param warnings each reads {@code file:line: problem}
 * @param finished whether the program said that it ended normally
 * @param processes how many computed; 1 for a serial run
 * @param whyNoCi why there are no blocks, and what to do; null if there are some
 * @param geometry the last one
 * @param basis on all atoms
 * @param orbitalSets in the log's order, the tables that could belong to the retained block's
 *     geometry, or else to the default block's or the last one. If nothing was to be retained they
 *     hold no orbitals: only their source and kind tell anything
 * @param extraTerms what makes the Hamiltonian more than T + V + 1/r12 anywhere in the job
 * @param pointGroup as in $DATA, with the order of the axis: {@code C2V}, {@code D4H}
 * @param symmetryUsed false for NOSYM=1 and for C1
 * @param printsIntegrals whether the log lists integrals (NPRINT=3 or 4, DEBUG)
 * @param transitionBlocks the numbers of the job's blocks if it is a TRANSITN run, whose states
 *     come from several CIs; otherwise empty
 * @param spinOrbit the result of each spin-orbit Hamiltonian of a TRANSITN run
 */
public record GamessLog(
    String program,
    String title,
    List<CiBlock> blocks,
    @Nullable Integer defaultBlock,
    List<String> warnings,
    boolean finished,
    int processes,
    @Nullable String whyNoCi,
    @Nullable Geometry geometry,
    @Nullable Basis basis,
    List<OrbitalSet> orbitalSets,
    List<HamiltonianTerm> extraTerms,
    String pointGroup,
    boolean symmetryUsed,
    boolean printsIntegrals,
    List<Integer> transitionBlocks,
    MethodNames names,
    List<SpinOrbit> spinOrbit) {
  /** Two records of one energy differ by less, though some have only eight decimals. */
  public static final double SAME_ENERGY = 1e-6;
}
