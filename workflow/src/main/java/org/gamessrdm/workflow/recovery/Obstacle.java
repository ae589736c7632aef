package org.gamessrdm.workflow.recovery;

/** Why recovery cannot go on. The message is a clause for a note. */
final class Obstacle extends Exception {
  Obstacle(String reason) {
    super(reason);
  }
}
