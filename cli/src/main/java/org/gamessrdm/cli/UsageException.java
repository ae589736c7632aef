package org.gamessrdm.cli;

/** Options that do not go together. */
final class UsageException extends RuntimeException {
  UsageException(String problem) {
    super(problem);
  }

  static void unless(boolean holds, String problem) {
    if (!holds) {
      throw new UsageException(problem);
    }
  }
}
