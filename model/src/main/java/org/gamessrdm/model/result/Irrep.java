package org.gamessrdm.model.result;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The irrep of a state or an orbital in the molecule's own symmetry, whatever group the job used.
 *
 * @param name such as B1u, A'', Sigmag-, Delta or So
 * @param group the molecule's, or the subgroup that the wavefunction keeps: C2v, Dinfh, or Kh for
 *     an atom
 * @param mullikenAxes whether a name such as B1 refers to Mulliken's axes, and not to the job's
 */
public record Irrep(String name, String group, boolean mullikenAxes) {
  /** Such as 3Sigmag-. A mixture of spins has no multiplicity. */
  public String term(@Nullable Integer multiplicity) {
    return Objects.toString(multiplicity, "") + name;
  }
}
