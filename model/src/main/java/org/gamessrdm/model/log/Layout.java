package org.gamessrdm.model.log;

/**
 * The notation of a printed CI table.
 *
 * @param label its name in {@code inspect}'s layout column
 * @param strings whether its rows are α and β strings, which any log defines in full
 */
public record Layout(String label, boolean strings) {}
