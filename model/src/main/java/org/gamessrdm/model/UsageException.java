package org.gamessrdm.model;

/** Options that are wrong or do not go together. */
public final class UsageException extends IllegalArgumentException {
  public UsageException(String problem) {
    super(problem);
  }

  public static void unless(boolean holds, String problem) {
    if (!holds) {
      throw new UsageException(problem);
    }
  }
}
