package org.gamessrdm.api;

import java.io.IOException;

/** An input that cannot be used. The message says where, what is wrong and what to do. */
public final class GamessRdmException extends IOException {
  GamessRdmException(String message, Throwable cause) {
    super(message, cause);
  }
}
