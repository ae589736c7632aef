package org.gamessrdm.model.log;

import org.gamessrdm.model.HamiltonianTerm;
import org.jspecify.annotations.Nullable;

/**
 * What a paper calls the parts of a calculation. A name is null unless the log proves it.
 *
 * @param basis such as {@code 6-31G(d)} or {@code aug-cc-pVDZ}
 * @param pointGroup the one that the job used, such as {@code C2v}; the molecule's may be higher
 * @param corePotentials a family that is built into GAMESS, such as {@code SBKJC}
 * @param solventModel such as {@code C-PCM} or {@code SS(V)PE}
 * @param solvent such as {@code water}; others bear GAMESS's name for them
 * @param relativity the value of RELWFN, such as {@code DK} or {@code NESC}
 */
public record MethodNames(
    @Nullable String basis,
    @Nullable String pointGroup,
    @Nullable String corePotentials,
    @Nullable String solventModel,
    @Nullable String solvent,
    @Nullable String relativity) {
  public static final MethodNames UNKNOWN = new MethodNames(null, null, null, null, null, null);

  /** The names that hold for a block, which may be from before the solvent was turned on. */
  public MethodNames of(CiBlock block) {
    return block.terms().contains(HamiltonianTerm.Unmodelled.SOLVENT)
        ? this
        : new MethodNames(basis, pointGroup, corePotentials, null, null, relativity);
  }
}
