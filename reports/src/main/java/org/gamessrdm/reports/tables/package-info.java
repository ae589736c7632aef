/**
 * The tables of results. Each is declared once, as a {@link ResultTable} of {@link Column}s, and
 * its CSV file, reading that back, merging in a batch, {@code table --columns} and the typeset
 * forms all follow from that.
 *
 * <p>A new column is one entry at the end of its table. A new table is one file like {@link
 * UnassignedRoots}, and its name in {@link Tables#BESIDE_SUMMARY}.
 */
@Internal
package org.gamessrdm.reports.tables;

import org.gamessrdm.model.Internal;
