package org.gamessrdm.workflow.recovery;

import java.util.List;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A state as recovery left it, with its verdict.
 *
 * @param energy from its vector and its integrals; null if it has none, or only fitted ones
 * @param checks all that were made, that of the energy included
 */
public record RecoveredState(
    CiState state, @Nullable Double energy, Verdict verdict, List<CheckOutcome> checks) {
  public int number() {
    return state.number();
  }
}
