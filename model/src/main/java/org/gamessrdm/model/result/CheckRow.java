package org.gamessrdm.model.result;

import org.gamessrdm.model.evidence.CheckOutcome;

/**
 * One row of {@code checks.csv}: a state, and how it compares with one thing that its log prints.
 */
public record CheckRow(SummaryRow.Analysed state, CheckOutcome outcome) {}
