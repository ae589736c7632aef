package org.gamessrdm.reports.csv;

import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/** The columns {@code file} and {@code block}, with which every result file starts. */
record BlockKey(String file, @Nullable Integer block) {
  static BlockKey of(SummaryRow.Analysed row) {
    return new BlockKey(row.file(), row.origin().block());
  }

  static BlockKey of(CsvInput in) {
    int block = in.column("block");
    return new BlockKey(
        Cells.unguarded(in.text(in.column("file"))),
        in.text(block).isEmpty() ? null : in.integer(block, 0, Integer.MAX_VALUE));
  }
}
