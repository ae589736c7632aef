package org.gamessrdm.model.result;

/** One row of {@code states.csv}. */
public record StateRow(SummaryRow.Analysed state, StateProperties properties) {}
