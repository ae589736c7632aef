package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.jspecify.annotations.Nullable;

/**
 * A state with its analysis.
 *
 * @param checks against what the log prints, the energy first
 * @param conditions null unless they were asked for
 */
public record StateResult(
    CiState state,
    Figures figures,
    Verdict verdict,
    List<CheckOutcome> checks,
    List<OrderFigures> orders,
    @Nullable LowestEigenvalues conditions) {}
