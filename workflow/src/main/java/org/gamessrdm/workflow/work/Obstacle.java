package org.gamessrdm.workflow.work;

import org.gamessrdm.api.NoteCode;

/** Why recovery cannot go on. The search catches it, and makes a note of its message, a clause. */
public final class Obstacle extends RuntimeException {
  private final NoteCode code;

  /** Something that the job's files lack. */
  public Obstacle(String reason) {
    this(NoteCode.NOT_RECOVERED, reason);
  }

  public Obstacle(NoteCode code, String reason) {
    super(reason);
    this.code = code;
  }

  public NoteCode code() {
    return code;
  }
}
