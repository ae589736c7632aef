package org.gamessrdm.analysis.recovery;

import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.evidence.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A printed state that a root must equal.
 *
 * @param spin S, if printed
 * @param irrep in the numbering of the roots, if it can be compared with them
 * @param rows the determinants that are known of it, if any
 * @param rounding the largest error that printing leaves in a coefficient
 */
public record Wanted(
    int number,
    double energy,
    @Nullable Double spin,
    @Nullable Integer irrep,
    @Nullable CiVector rows,
    double rounding) {

  /** Whether a root has this state's spin and symmetry. */
  public boolean isAlike(Root root) {
    return (irrep == null || irrep == root.irrep()) && allowsSpin(root.spin());
  }

  /** Whether this state may have an S, which any state may if either is unknown. */
  public boolean allowsSpin(@Nullable Double other) {
    return spin == null || other == null || Math.abs(other - spin) <= Tolerances.SPIN;
  }
}
