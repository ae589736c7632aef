package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.jspecify.annotations.Nullable;

/**
 * A state with its analysis.
 *
 * @param checks against what the log prints, the energy first
 * @param conditions null unless they were asked for
 * @param entropies null without a vector, or if the 2-RDM was too large
 * @param atoms null without a vector or without the nuclei
 */
public record StateResult(
    CiState state,
    Figures figures,
    Verdict verdict,
    List<CheckOutcome> checks,
    List<OrderFigures> orders,
    @Nullable LowestEigenvalues conditions,
    StateProperties properties,
    @Nullable OrbitalEntropies entropies,
    @Nullable AtomsAndBonds atoms) {

  /** The mutual information of the natural orbitals; null where it was not computed. */
  public @Nullable SymmetricMatrix mutualInformation() {
    return entropies == null ? null : entropies.mutualInformation();
  }
}
