package org.gamessrdm.parsers.log;

/** A CI table that is cut, damaged or in a notation that is not known. */
final class UnreadableTable extends RuntimeException {
  private final long line;

  UnreadableTable(long line, String problem) {
    super(problem, null, false, false);
    this.line = line;
  }

  static UnreadableTable expected(String expectation, LogCursor line) {
    return new UnreadableTable(
        line.number(), "expected " + expectation + ", found " + line.quoted());
  }

  /** Moves on within a table's header, where the file may not end. */
  static void advance(LogCursor line) {
    if (!line.advance()) {
      throw expected("a table", line);
    }
  }

  long line() {
    return line;
  }
}
