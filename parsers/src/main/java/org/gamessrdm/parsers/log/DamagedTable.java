package org.gamessrdm.parsers.log;

import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.text.LineCursor;

/** A fault in a CI table. It is an error if the log goes on, and the mark of a cut if not. */
final class DamagedTable extends RuntimeException {
  private final long line;

  DamagedTable(long line, String problem) {
    super(problem, null, false, false);
    this.line = line;
  }

  static DamagedTable expected(String expectation, LineCursor line) {
    return new DamagedTable(line.number(), "expected " + expectation + ", found " + line.quoted());
  }

  /** Moves on within a table's header, where the file may not end. */
  static void advance(LineCursor line) {
    if (!Fields.advance(line)) {
      throw expected("a table", line);
    }
  }

  InputException asError(String file) {
    return new InputException(
        file,
        line,
        getMessage() + "; the log is damaged, or uses a notation that is not known here");
  }
}
