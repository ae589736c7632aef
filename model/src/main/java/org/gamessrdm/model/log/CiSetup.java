package org.gamessrdm.model.log;

import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;
import org.jspecify.annotations.Nullable;

/**
 * What the log declares of the CI behind a block.
 *
 * @param method GAMESS's name for it, such as {@code ALDET} or {@code MCSCF/ORMAS}
 * @param mcscf whether it is a step of an MCSCF, whose scratch files are laid out differently
 * @param space for FSOCI, without the external orbitals; its definition and symmetry span them too
 * @param externalOrbitals FSOCI's orbitals past the printed strings; otherwise 0
 * @param stateIrrep the irrep that the CI was confined to, in {@code symmetry}'s numbering
 * @param determinants the declared size of the space, after symmetry
 */
public record CiSetup(
    String method,
    boolean mcscf,
    @Nullable ActiveSpace space,
    int externalOrbitals,
    CiSpace definition,
    @Nullable OrbitalSymmetry symmetry,
    @Nullable Integer stateIrrep,
    @Nullable Long determinants) {
  /** This CI, with more known of its space. */
  public CiSetup with(CiSpace other) {
    return new CiSetup(
        method, mcscf, space, externalOrbitals, other, symmetry, stateIrrep, determinants);
  }
}
