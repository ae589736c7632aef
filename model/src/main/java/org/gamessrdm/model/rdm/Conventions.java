package org.gamessrdm.model.rdm;

import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.api.SpinLayout;
import org.jspecify.annotations.Nullable;

/**
 * What a file or its user says of a 2-RDM. Null is for what neither says.
 *
 * @param base the number of the first index in a text file
 * @param orbitals spatial ones
 * @param ms2 α less β electrons
 * @param unique whether elements that symmetry gives are left out
 */
public record Conventions(
    @Nullable IndexOrder order,
    @Nullable SpinLayout spin,
    @Nullable Integer base,
    @Nullable Integer orbitals,
    @Nullable Integer electrons,
    @Nullable Integer ms2,
    boolean unique) {
  public static final Conventions UNSAID =
      new Conventions(null, null, null, null, null, null, false);

  /** These, with the gaps filled from others. */
  public Conventions or(Conventions others) {
    return new Conventions(
        order == null ? others.order : order,
        spin == null ? others.spin : spin,
        base == null ? others.base : base,
        orbitals == null ? others.orbitals : orbitals,
        electrons == null ? others.electrons : electrons,
        ms2 == null ? others.ms2 : ms2,
        unique || others.unique);
  }
}
