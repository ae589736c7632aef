package org.gamessrdm.api;

import java.io.IOException;
import org.gamessrdm.workflow.input.LogFile;

/** A step that failed. The message says where, what is wrong and what to do. */
public final class GamessRdmException extends IOException {
  GamessRdmException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Whether the input is a log that is in order, but of a job with no CI vector. */
  public boolean isLogWithoutCi() {
    return getCause() instanceof LogFile.NoCiException;
  }
}
