package org.gamessrdm.workflow.input;

import org.gamessrdm.model.InputException;

/** A log that is in order but holds no CI vector: a failure for a user, nothing for a hook. */
public final class NoCiException extends InputException {
  NoCiException(String file, String reason) {
    super(file, reason);
  }
}
