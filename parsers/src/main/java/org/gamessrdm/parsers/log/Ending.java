package org.gamessrdm.parsers.log;

/** How a job ended. */
final class Ending {
  /** An error message that is further above the abort is not taken for its cause. */
  private static final int CAUSE_LINES = 30;

  private final LogCursor line;
  private boolean normal;
  private long abortLine;
  private String lastError = "";
  private long errorLine;

  Ending(LogCursor line) {
    this.line = line;
    line.on(
        () -> normal = true,
        "EXECUTION OF GAMESS TERMINATED NORMALLY",
        "EXECUTION OF FIREFLY TERMINATED NORMALLY");
    line.on(
        Cues.Role.BREAK,
        () -> abortLine = line.number(),
        "EXECUTION OF GAMESS TERMINATED -ABN",
        "EXECUTION OF GAMESS TERMINATED ABN",
        "EXECUTION OF FIREFLY TERMINATED -ABN",
        "EXECUTION OF FIREFLY TERMINATED ABN");
    line.on(Cues.Role.BREAK, this::readError, "ERROR");
  }

  boolean isNormal() {
    return normal && abortLine == 0;
  }

  /** Says that the job did not end normally, if so; {@code lastLine} is where its text stops. */
  void warnIfUnfinished(long lastLine) {
    if (abortLine > 0) {
      line.warn(abortLine, "the run ended abnormally" + cause());
    } else if (!normal) {
      line.warn(
          lastLine,
          "the log stops before the end of the run: the job was killed or is still running, or the"
              + " file is cut");
    }
  }

  /** Why a job that did not end normally has no CI table, and what to do. */
  String whyNoCi() {
    return abortLine > 0
        ? "the run ended abnormally before it printed a CI vector"
            + cause()
            + "; mend that and rerun"
        : "the log stops before a whole CI table; wait for the job to end, or rerun it";
  }

  private String cause() {
    return errorLine > 0 && abortLine - errorLine < CAUSE_LINES
        ? " (line " + errorLine + ": " + lastError + ")"
        : "";
  }

  private void readError() {
    lastError = line.quoted();
    errorLine = line.number();
  }
}
